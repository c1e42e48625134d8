package metamodel.facets.defaults.objects;

import static metamodel.support.Models.assertOwedTo;
import static metamodel.support.Models.sorts;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import metamodel.api.spec.BeanSort;
import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import org.junit.Test;

public class IsisSortsTest {
    private final TestDomain domain = Shop.isis("""
                @ViewModel class Basket {}
                @DomainObject(nature = Nature.VIEW_MODEL) class Order {}
                @DomainService class Books {}
                @Action class Order_pay { public Order_pay(Order order) {} public void act() {} }
                @DomainObject class Unmapped {}
                @ViewModel @Programmatic class Helper {}""");

    @Test
    public void theAnnotationsGiveTheSorts() {
        assertThat(sorts(domain.build()))
                .isEqualTo(Map.of(
                        "Basket",
                        BeanSort.VIEW_MODEL,
                        "Order",
                        BeanSort.VIEW_MODEL,
                        "Books",
                        BeanSort.SERVICE,
                        "Order_pay",
                        BeanSort.MIXIN,
                        "Unmapped",
                        BeanSort.UNKNOWN,
                        "Helper",
                        BeanSort.VIEW_MODEL));
    }

    @Test
    public void aViewModelIsNoBeanWhateverItsNature() {
        assertThat(sorts(Shop.isis("@ViewModel @DomainObject(nature = Nature.BEAN) class Basket {}")
                        .build()))
                .isEqualTo(Map.of("Basket", BeanSort.VIEW_MODEL));
    }

    @Test
    public void eachWayToDeclareASortCanBeExcluded() {
        assertOwedTo(
                domain, "RecreatableObjectFacetFactory", model -> sorts(model).get("Basket") == BeanSort.VIEW_MODEL);
        assertOwedTo(
                domain,
                "DomainObjectAnnotationFacetFactory",
                model -> sorts(model).get("Order") == BeanSort.VIEW_MODEL);
        assertOwedTo(
                domain,
                "DomainServiceFacetAnnotationFactory",
                model -> sorts(model).get("Books") == BeanSort.SERVICE);
        assertOwedTo(
                domain,
                "MixinFacetForMixinAnnotationFactory",
                model -> sorts(model).get("Order_pay") == BeanSort.MIXIN);
    }
}
