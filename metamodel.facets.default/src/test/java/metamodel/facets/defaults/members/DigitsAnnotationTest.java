package metamodel.facets.defaults.members;

import static metamodel.support.Models.assertOwedTo;
import static org.assertj.core.api.Assertions.assertThat;

import metamodel.api.facets.DigitsFacet;
import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import org.junit.Test;

public class DigitsAnnotationTest {
    private final TestDomain domain = Shop.isis("""
                @ViewModel class Book {
                    @Digits(integer = 6, fraction = 2) public BigDecimal getPrice() {...}
                    public void sell(@Digits(integer = 6, fraction = 2) BigDecimal price) {}
                }""");

    @Test
    public void thePrecisionCountsBothParts() {
        assertThat(domain.build().facet("Book#price", DigitsFacet.class)).contains(new DigitsFacet(8, 2, "@Digits"));
    }

    @Test
    public void propertiesAndParametersAreExcludedApart() {
        assertOwedTo(
                domain,
                "BigDecimalFacetOnPropertyFromJavaxValidationDigitsAnnotationFactory",
                "Book#price",
                DigitsFacet.class);
        assertOwedTo(
                domain,
                "BigDecimalFacetOnParameterFromJavaxValidationAnnotationFactory",
                "Book#sell()[0]",
                DigitsFacet.class);
    }
}
