package metamodel.facets.defaults.supporting;

import static metamodel.support.Models.support;
import static org.assertj.core.api.Assertions.assertThat;

import metamodel.support.Shop;
import metamodel.testing.TestModel;
import org.junit.Test;

public class HiddenObjectMethodTest {

    @Test
    public void hiddenMayReturnEitherBoolean() {
        TestModel model = Shop.isis(
                        "@ViewModel class Book { public boolean hidden() {...} } @ViewModel class Film { public Boolean hidden() {...} }")
                .build();

        assertThat(support(model, "Book")).containsExactly("hidden");
        assertThat(support(model, "Film")).containsExactly("hidden");
    }
}
