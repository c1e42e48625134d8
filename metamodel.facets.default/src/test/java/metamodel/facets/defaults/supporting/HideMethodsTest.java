package metamodel.facets.defaults.supporting;

import static metamodel.support.Models.assertOwedTo;

import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import org.junit.Test;

public class HideMethodsTest {

    @Test
    public void membersAndParametersAreExcludedApart() {
        TestDomain domain = Shop.isis("""
                @ViewModel class Book {
                    public void lend(String to, int days) {} public boolean hideLend() {...} public boolean hide1Lend(String to) {...}
                }""");

        assertOwedTo(domain, "HideForContextFacetViaMethodFactory", "Book#lend()", "hideLend");
        assertOwedTo(domain, "ActionParameterHiddenFacetViaMethodFactory", "Book#lend()[1]", "hide1Lend");
    }
}
