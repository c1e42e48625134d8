package metamodel.facets.defaults.supporting;

import static metamodel.support.Models.assertOwedTo;

import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import org.junit.Test;

public class ChoicesMethodsTest {

    @Test
    public void propertiesAndParametersAreExcludedApart() {
        TestDomain domain = Shop.isis("""
                @ViewModel class Book {
                    public String getName() {...} public List<String> choicesName() {...}
                    public void lend(String to) {} public String[] choices0Lend() {...}
                }""");

        assertOwedTo(domain, "PropertyChoicesFacetViaMethodFactory", "Book#name", "choicesName");
        assertOwedTo(domain, "ActionParameterChoicesFacetViaMethodFactory", "Book#lend()[0]", "choices0Lend");
    }
}
