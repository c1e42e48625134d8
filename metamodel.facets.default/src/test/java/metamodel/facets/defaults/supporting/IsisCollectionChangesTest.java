package metamodel.facets.defaults.supporting;

import static metamodel.support.Models.assertOwedTo;
import static metamodel.support.Models.members;
import static org.assertj.core.api.Assertions.assertThat;

import metamodel.api.facets.AddToFacet;
import metamodel.api.facets.ClearFacet;
import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import org.junit.Test;

public class IsisCollectionChangesTest {
    private final TestDomain domain = Shop.isis("""
                @ViewModel class Book {
                    public List getParts() {...} public void clearParts() {}
                    public void addToParts(Book part) {} public void removeFromParts(Book part) {} public String validateAddToParts(Book part) {...}
                }""");

    @Test
    public void theMethodsAreNoActionsAndGiveTheElementType() {
        assertThat(members(domain.build(), "Book")).containsExactly("parts: Book*");
    }

    @Test
    public void clearingIsExcludedApartFromTheRest() {
        assertOwedTo(domain, "CollectionClearFacetFactory", "Book#parts", ClearFacet.class);
        assertOwedTo(domain, "CollectionAddToRemoveFromAndValidateFacetFactory", "Book#parts", AddToFacet.class);
    }
}
