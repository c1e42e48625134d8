package metamodel.validators;

import metamodel.support.Shop;
import org.junit.Test;

public class SortedByRuleTest {

    @Test
    public void aClassThatIsNoComparatorIsAWarning() {
        Shop.isis(
                        "@Entity class Book { @CollectionLayout(sortedBy = String.class) public List<Book> getParts() {...} }")
                .build()
                .assertValid()
                .assertRaises("sorted-by");
    }
}
