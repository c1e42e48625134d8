package metamodel.facets.defaults.supporting;

import static metamodel.support.Models.assertOwedTo;
import static metamodel.support.Models.support;
import static org.assertj.core.api.Assertions.assertThat;

import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import org.junit.Test;

public class IsisActionSupportTest {
    private final TestDomain domain = Shop.isis("""
                @ViewModel class Book {
                    public void lend(String to, int days) {}
                    public Object[] defaultLend() {...} public Object[][] choicesLend() {...}
                    public boolean hideLend(String to, int days) {...} public String disableLend(String to, int days) {...}
                    public void sell(String to, int price) {} public String default0Sell(String to, int price) {...}
                }""");

    @Test
    public void eachFormSupportsTheActionUnlessItIsExcluded() {
        assertOwedTo(domain, "ActionDefaultsFacetViaMethodFactory", "Book#lend()", "defaultLend");
        assertOwedTo(domain, "ActionChoicesFacetViaMethodFactory", "Book#lend()", "choicesLend");
        assertOwedTo(domain, "HideForContextFacetViaMethodFactory", "Book#lend()", "hideLend");
        assertOwedTo(domain, "DisableForContextFacetViaMethodFactory", "Book#lend()", "disableLend");
        assertOwedTo(domain, "ActionParameterDefaultsFacetViaMethodFactory", "Book#sell()[0]", "default0Sell");
    }

    @Test
    public void aSettingForbidsVetoesWithParameters() {
        assertThat(support(
                        domain.setting("isis.core.meta-model.validator.no-params-only", "true")
                                .build(),
                        "Book#lend()"))
                .containsExactlyInAnyOrder("defaultLend", "choicesLend");
    }
}
