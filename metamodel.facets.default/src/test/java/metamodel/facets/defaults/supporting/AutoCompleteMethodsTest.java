package metamodel.facets.defaults.supporting;

import static metamodel.support.Models.assertOwedTo;

import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import org.junit.Test;

public class AutoCompleteMethodsTest {

    @Test
    public void propertiesAndParametersAreExcludedApart() {
        TestDomain domain = Shop.isis("""
                @ViewModel class Book {
                    public Book getNext() {...} public List<Book> autoCompleteNext(String text) {...}
                    public void swap(Book other) {} public List<Book> autoComplete0Swap(String text) {...}
                }""");

        assertOwedTo(domain, "PropertyAutoCompleteFacetMethodFactory", "Book#next", "autoCompleteNext");
        assertOwedTo(domain, "ActionParameterAutoCompleteFacetViaMethodFactory", "Book#swap()[0]", "autoComplete0Swap");
    }
}
