package metamodel.facets.defaults.members;

import static metamodel.support.Models.members;
import static org.assertj.core.api.Assertions.assertThat;

import metamodel.support.Shop;
import metamodel.testing.TestModel;
import org.junit.Test;

public class ElementTypesTest {

    @Test
    public void theGenericTypeGivesTheElements() {
        TestModel model = Shop.isis(
                        "@ViewModel class Book { public Set getRaw() {...} public Book[] getAll() {...} public void tag(List<String> tags) {} }")
                .build();

        assertThat(members(model, "Book"))
                .containsExactlyInAnyOrder("raw: Object*", "all: Book*", "tag(String*): void");
    }
}
