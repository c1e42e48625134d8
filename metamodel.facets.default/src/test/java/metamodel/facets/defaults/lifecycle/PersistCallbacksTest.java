package metamodel.facets.defaults.lifecycle;

import static metamodel.support.Models.assertOwedTo;
import static metamodel.support.Models.support;

import java.util.List;
import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import org.junit.Test;

public class PersistCallbacksTest {

    @Test
    public void bothAreCallbacks() {
        TestDomain domain =
                Shop.isis("@ViewModel class Book { public void persisting() {} public void persisted() {} }");

        assertOwedTo(
                domain,
                "PersistCallbackFacetFactory",
                model -> support(model, "Book").containsAll(List.of("persisting", "persisted")));
    }
}
