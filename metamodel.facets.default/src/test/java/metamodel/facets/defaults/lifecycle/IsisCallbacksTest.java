package metamodel.facets.defaults.lifecycle;

import static metamodel.support.Models.assertOwedTo;

import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import org.junit.Test;

public class IsisCallbacksTest {

    @Test
    public void eachCallbackIsExcludedWithItsFactory() {
        TestDomain domain = Shop.isis("@ViewModel class Book { public void loading() {} public void removed() {} }");

        assertOwedTo(domain, "LoadCallbackFacetFactory", "Book", "loading");
        assertOwedTo(domain, "RemoveCallbackFacetFactory", "Book", "removed");
    }
}
