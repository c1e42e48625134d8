package metamodel.facets.defaults.titles;

import static metamodel.support.Models.support;
import static org.assertj.core.api.Assertions.assertThat;

import metamodel.support.Shop;
import metamodel.testing.TestModel;
import org.junit.Test;

public class TitleMethodTest {

    @Test
    public void titleComesBeforeToString() {
        TestModel model = Shop.isis("""
                @ViewModel class Book { public String title() {...} public String toString() {...} }
                @ViewModel class Film { public String toString() {...} }""").build();

        assertThat(support(model, "Book")).containsExactly("title");
        assertThat(support(model, "Film")).containsExactly("toString");
    }
}
