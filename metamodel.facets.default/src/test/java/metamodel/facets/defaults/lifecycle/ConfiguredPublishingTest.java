package metamodel.facets.defaults.lifecycle;

import static metamodel.support.Models.hints;
import static org.assertj.core.api.Assertions.assertThat;

import metamodel.support.Shop;
import metamodel.testing.TestModel;
import org.junit.Test;

public class ConfiguredPublishingTest {

    @Test
    public void aPolicyMayLeaveOutTheSafeActions() {
        TestModel model = Shop.isis(
                        "@ViewModel class Book { public void lend() {} @Action(semantics = SemanticsOf.SAFE) public void look() {} }")
                .setting("isis.applib.annotation.action.command", "IGNORE_SAFE")
                .setting("isis.applib.annotation.domainObject.auditing", "all")
                .build();

        assertThat(hints(model, "Book")).containsEntry("auditing", "ENABLED");
        assertThat(hints(model, "Book#lend()")).containsEntry("command", "ENABLED");
        assertThat(hints(model, "Book#look()")).doesNotContainKey("command");
    }
}
