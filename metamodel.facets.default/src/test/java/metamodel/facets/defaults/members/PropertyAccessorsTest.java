package metamodel.facets.defaults.members;

import static metamodel.support.Models.members;
import static org.assertj.core.api.Assertions.assertThat;

import metamodel.support.Shop;
import metamodel.testing.TestModel;
import org.junit.Test;

public class PropertyAccessorsTest {

    @Test
    public void aGetterOfOneValueIsAProperty() {
        TestModel model = Shop.isis(
                        "@ViewModel class Book { public String getISBN() {...} public boolean isLent() {...} public Map<String, Book> getIndex() {...} }")
                .build();

        assertThat(members(model, "Book")).containsExactlyInAnyOrder("ISBN: String", "lent: boolean", "index: Map");
    }
}
