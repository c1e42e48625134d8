package metamodel.facets.defaults.members;

import static metamodel.support.Models.members;
import static org.assertj.core.api.Assertions.assertThat;

import metamodel.support.Shop;
import metamodel.testing.TestModel;
import org.junit.Test;

public class IsisMethodRemovalTest {

    @Test
    public void injectorsAndMethodsOfExcludedTypesAreNoMembers() {
        TestModel model = Shop.isis("""
                @Programmatic class Helper {}
                @ViewModel class Book { public void injectClock(Clock clock) {} public Helper getHelper() {...} public void lend() {} }""").build();

        assertThat(members(model, "Book")).containsExactly("lend(): void");
    }
}
