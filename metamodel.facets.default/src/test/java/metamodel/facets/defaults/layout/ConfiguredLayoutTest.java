package metamodel.facets.defaults.layout;

import static metamodel.support.Models.assertOwedTo;
import static metamodel.support.Models.hints;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import org.junit.Test;

public class ConfiguredLayoutTest {
    private static final String SETTING = "isis.applib.annotation.action-layout.";
    private final TestDomain domain =
            Shop.isis("@ViewModel class Book { public void deleteIt() {} public void lend() {} }");

    @Test
    public void aPatternGivesTheActionsThatMatchACssClass() {
        TestDomain styled = domain.setting(SETTING + "css-class.patterns", "delete.*:btn-danger");

        assertOwedTo(
                styled,
                "CssClassFacetOnActionFromConfiguredRegexFactory",
                model -> hints(model, "Book#deleteIt()").containsValue("btn-danger"));
        assertThat(hints(styled.build(), "Book#lend()")).isEmpty();
    }

    @Test
    public void orAnIcon() {
        assertOwedTo(
                domain.setting(SETTING + "css-class-fa.patterns", "delete.*:fa-trash"),
                "CssClassFaFacetOnMemberFactory",
                model -> hints(model, "Book#deleteIt()").containsValue("fa-trash"));
    }

    @Test
    public void aPatternWithoutAClassIsRefused() {
        assertThatThrownBy(domain.setting(SETTING + "css-class.patterns", "delete")::build)
                .hasMessageContaining("pattern:class");
    }
}
