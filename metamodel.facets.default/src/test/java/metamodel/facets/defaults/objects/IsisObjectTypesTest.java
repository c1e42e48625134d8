package metamodel.facets.defaults.objects;

import static org.assertj.core.api.Assertions.assertThat;

import metamodel.api.spec.ObjectSpecification;
import metamodel.support.Shop;
import metamodel.testing.TestModel;
import org.junit.Test;

public class IsisObjectTypesTest {

    @Test
    public void aStatedTypeComesBeforeTheNameOfTheClassOrBean() {
        TestModel model = Shop.isis("""
                @DomainObject(nature = Nature.VIEW_MODEL, objectType = "sales.Order") class Order {}
                @ViewModel class Basket {}
                @DomainService class Books {}
                @DomainService @Named("sales.Films") class Films {}""").build();

        assertThat(model.revision().getSpecifications())
                .extracting(ObjectSpecification::getObjectType)
                .containsExactlyInAnyOrder("sales.Order", "shop.Basket", "books", "sales.Films");
    }
}
