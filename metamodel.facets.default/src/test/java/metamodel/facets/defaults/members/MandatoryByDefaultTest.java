package metamodel.facets.defaults.members;

import static metamodel.support.Models.assertOwedTo;

import metamodel.api.facets.MandatoryFacet;
import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import org.junit.Test;

public class MandatoryByDefaultTest {
    private final TestDomain domain =
            Shop.isis("@ViewModel class Book { public String getName() {...} public void lend(String to) {} }");

    @Test
    public void aPropertyIsMandatory() {
        assertOwedTo(domain, "MandatoryFacetOnProperyDefaultFactory", "Book#name", MandatoryFacet.class);
    }

    @Test
    public void aParameterIsMandatory() {
        assertOwedTo(domain, "MandatoryFacetOnParametersDefaultFactory", "Book#lend()[0]", MandatoryFacet.class);
    }
}
