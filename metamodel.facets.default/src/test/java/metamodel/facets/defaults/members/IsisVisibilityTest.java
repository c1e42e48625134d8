package metamodel.facets.defaults.members;

import static metamodel.support.Models.members;
import static org.assertj.core.api.Assertions.assertThat;

import metamodel.support.Shop;
import metamodel.testing.TestModel;
import org.junit.Test;

public class IsisVisibilityTest {

    @Test
    public void onlyPublicInstanceMethodsCount() {
        TestModel model = Shop.isis(
                        "@ViewModel class Book { @Action void hidden() {} public static void make() {} public void lend() {} }")
                .build();

        assertThat(members(model, "Book")).containsExactly("lend(): void");
    }
}
