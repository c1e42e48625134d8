package metamodel.validators;

import metamodel.support.Shop;
import org.junit.Test;

public class MixedSupportRuleTest {

    @Test
    public void aCollectionIsChangedByOneType() {
        String book =
                "@Entity class Book { public Set<Book> getParts() {...} public void addToParts(Book part) {} public void removeFromParts(%s part) {} }";
        Shop.isis(book.formatted("Book")).build().assertRaises();
        Shop.isis(book.formatted("Object")).build().assertRaises("mixed-support");
    }

    @Test
    public void choicesAreGivenInOneWay() {
        Shop.isis(
                        "@Entity class Book { public void move(String place) {...} public List<Object> choicesMove() {...} public List<String> choices0Move() {...} }")
                .build()
                .assertRaises("mixed-support");
    }
}
