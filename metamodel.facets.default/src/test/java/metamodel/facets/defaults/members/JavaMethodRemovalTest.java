package metamodel.facets.defaults.members;

import static metamodel.support.Models.assertOwedTo;

import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import org.junit.Test;

public class JavaMethodRemovalTest {
    private final TestDomain domain = Shop.isis(
            "@ViewModel class Book { public int compareTo(Book other) {...} public Iterator<Book> iterator() {...} }");

    @Test
    public void javasOwnMethodsAreNoMembers() {
        assertOwedTo(
                domain,
                "RemoveMethodsFacetFactory",
                model -> model.type("Book").getAction("compareTo").isEmpty());
    }

    @Test
    public void norIsAnIterator() {
        assertOwedTo(
                domain,
                "IteratorFilteringFacetFactory",
                model -> model.type("Book").getAction("iterator").isEmpty());
    }
}
