package metamodel.facets.defaults.members;

import static metamodel.support.Models.members;
import static org.assertj.core.api.Assertions.assertThat;

import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import org.junit.Test;

public class IsisActionsTest {

    @Test
    public void everyPublicMethodIsAnActionUnlessTheyMustBeAnnotated() {
        TestDomain domain = Shop.isis(
                "@ViewModel class Book { @Action public void lend() {} public void burn() {} public void hideAway() {} }");

        assertThat(members(domain.build(), "Book")).containsExactlyInAnyOrder("lend(): void", "burn(): void");
        assertThat(members(
                        domain.setting("isis.applib.annotation.action.explicit", "true")
                                .build(),
                        "Book"))
                .containsExactly("lend(): void");
    }
}
