package metamodel.facets.defaults.supporting;

import static metamodel.support.Models.assertOwedTo;

import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import org.junit.Test;

public class ValidateMethodsTest {

    @Test
    public void propertiesActionsAndParametersAreExcludedApart() {
        TestDomain domain = Shop.isis("""
                @ViewModel class Book {
                    public String getName() {...} public String validateName(String name) {...}
                    public void lend(int days) {} public String validateLend(int days) {...} public String validate0Lend(int days) {...}
                }""");

        assertOwedTo(domain, "PropertyValidateFacetViaMethodFactory", "Book#name", "validateName");
        assertOwedTo(domain, "ActionValidationFacetViaMethodFactory", "Book#lend()", "validateLend");
        assertOwedTo(domain, "ActionParameterValidationFacetViaMethodFactory", "Book#lend()[0]", "validate0Lend");
    }
}
