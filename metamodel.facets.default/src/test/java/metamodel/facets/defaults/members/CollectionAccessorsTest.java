package metamodel.facets.defaults.members;

import static metamodel.support.Models.assertOwedTo;

import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import org.junit.Test;

public class CollectionAccessorsTest {

    @Test
    public void aGetterOfSeveralValuesIsACollection() {
        TestDomain domain = Shop.isis("@ViewModel class Book { public Set<Book> getParts() {...} }");

        assertOwedTo(
                domain,
                "CollectionAccessors",
                model -> model.type("Book").getCollection("parts").isPresent());
    }
}
