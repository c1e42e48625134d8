package metamodel.facets.defaults.members;

import static metamodel.support.Models.members;
import static org.assertj.core.api.Assertions.assertThat;

import metamodel.api.facets.HiddenFacet;
import metamodel.api.spec.Where;
import metamodel.support.Shop;
import metamodel.testing.TestModel;
import org.junit.Test;

public class CollectionAnnotationTest {

    @Test
    public void itGivesTheElementTypeAndWhereToHide() {
        TestModel model = Shop.isis("""
                @ViewModel class Book {
                    @Collection(typeOf = Book.class, hidden = Where.OBJECT_FORMS) public List getParts() {...}
                }""").build();

        assertThat(members(model, "Book")).containsExactly("parts: Book*");
        assertThat(model.facet("Book#parts", HiddenFacet.class)).contains(new HiddenFacet(Where.OBJECT_FORMS));
    }
}
