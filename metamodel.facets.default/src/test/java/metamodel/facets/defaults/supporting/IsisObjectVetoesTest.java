package metamodel.facets.defaults.supporting;

import static metamodel.support.Models.assertOwedTo;

import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import org.junit.Test;

public class IsisObjectVetoesTest {

    @Test
    public void eachMethodSupportsTheObjectUnlessItIsExcluded() {
        TestDomain domain = Shop.isis(
                "@ViewModel class Book { public String disabled(org.apache.isis.applib.Identifier.Type type) {...} public String validate() {...} }");

        assertOwedTo(domain, "DisabledObjectFacetViaMethodFactory", "Book", "disabled");
        assertOwedTo(domain, "ValidateObjectFacetMethodFactory", "Book", "validate");
    }
}
