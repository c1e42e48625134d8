package metamodel.facets.defaults.lifecycle;

import static metamodel.support.Models.assertOwedTo;
import static metamodel.support.Models.excluding;
import static metamodel.support.Models.members;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import org.junit.Test;

public class LifecycleCallbacksTest {
    private final TestDomain domain = Shop.isis("""
                @ViewModel class Book {
                    public void created() {} public void loaded() {} public void saving() {} public void updated() {} public void removing() {}
                }""");

    @Test
    public void eachCallbackIsExcludedWithItsFactory() {
        Map.of(
                        "created",
                        "CreatedCallback",
                        "loaded",
                        "LoadCallback",
                        "saving",
                        "PersistCallbackViaSaveMethod",
                        "updated",
                        "UpdateCallback",
                        "removing",
                        "RemoveCallback")
                .forEach((method, factory) -> assertOwedTo(domain, factory + "FacetFactory", "Book", method));
    }

    @Test
    public void anExcludedCallbackBecomesNoAction() {
        assertThat(members(excluding(domain, "CreatedCallbackFacetFactory").build(), "Book"))
                .isEmpty();
    }
}
