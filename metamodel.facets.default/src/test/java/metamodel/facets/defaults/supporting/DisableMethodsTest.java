package metamodel.facets.defaults.supporting;

import static metamodel.support.Models.assertOwedTo;

import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import org.junit.Test;

public class DisableMethodsTest {

    @Test
    public void membersAndParametersAreExcludedApart() {
        TestDomain domain = Shop.isis("""
                @ViewModel class Book {
                    public void lend(String to, int days) {} public String disableLend() {...} public String disable1Lend(String to) {...}
                }""");

        assertOwedTo(domain, "DisableForContextFacetViaMethodFactory", "Book#lend()", "disableLend");
        assertOwedTo(domain, "ActionParameterDisabledFacetViaMethodFactory", "Book#lend()[1]", "disable1Lend");
    }
}
