package metamodel.facets.defaults.values;

import static metamodel.support.Models.assertOwedTo;
import static metamodel.support.Models.excluding;
import static org.assertj.core.api.Assertions.assertThat;

import metamodel.api.spec.BeanSort;
import metamodel.api.spec.ObjectFeature;
import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import metamodel.testing.TestModel;
import org.junit.Test;

public class ValueTypesTest {
    private final TestDomain domain = Shop.isis(
            "@ViewModel class Book { public UUID getId() {...} public LocalTime getTime() {...} public Book getNext() {...} }");

    private static boolean isValue(TestModel model, String id) {
        return ((ObjectFeature) model.element(id)).getSpecification().getBeanSort() == BeanSort.VALUE;
    }

    @Test
    public void oneTypeCanBeExcludedAlone() {
        assertOwedTo(domain, "UUIDValueFacetUsingSemanticsProviderFactory", model -> isValue(model, "Book#id"));
        assertThat(isValue(
                        excluding(domain, "UUIDValueFacetUsingSemanticsProviderFactory")
                                .build(),
                        "Book#time"))
                .isTrue();
    }

    @Test
    public void jodasLocalTimeHasAFactoryOfAnotherName() {
        TestDomain joda = Shop.isis("@ViewModel class Book { public org.joda.time.LocalTime getTime() {...} }");

        assertOwedTo(joda, "JodaLocalTimeValueFacetSimpleFactory", model -> isValue(model, "Book#time"));
    }

    @Test
    public void aDomainClassIsNone() {
        assertThat(isValue(domain.build(), "Book#next")).isFalse();
    }
}
