package metamodel.facets.defaults.supporting;

import static metamodel.support.Models.assertOwedTo;

import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import org.junit.Test;

public class DefaultMethodsTest {

    @Test
    public void propertiesAndParametersAreExcludedApart() {
        TestDomain domain = Shop.isis("""
                @ViewModel class Book {
                    public String getName() {...} public String defaultName() {...}
                    public void lend(int days) {} public int default0Lend() {...}
                }""");

        assertOwedTo(domain, "PropertyDefaultFacetViaMethodFactory", "Book#name", "defaultName");
        assertOwedTo(domain, "ActionParameterDefaultsFacetViaMethodFactory", "Book#lend()[0]", "default0Lend");
    }
}
