package metamodel.facets.defaults.supporting;

import static metamodel.support.Models.assertOwedTo;

import metamodel.api.facets.ClearFacet;
import metamodel.api.facets.SetterFacet;
import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import org.junit.Test;

public class IsisPropertyChangesTest {

    @Test
    public void eachMethodSupportsThePropertyUnlessItIsExcluded() {
        TestDomain domain = Shop.isis(
                "@ViewModel class Book { public String getName() {...} public void modifyName(String name) {} public void clearName() {} }");

        assertOwedTo(domain, "PropertyModifyFacetFactory", "Book#name", SetterFacet.class);
        assertOwedTo(domain, "PropertySetAndClearFacetFactory", "Book#name", ClearFacet.class);
    }
}
