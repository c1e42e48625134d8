package metamodel.facets.defaults.members;

import static metamodel.support.Models.excluding;
import static metamodel.support.Models.members;
import static org.assertj.core.api.Assertions.assertThat;

import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import org.junit.Test;

public class IsisWildcardsTest {

    @Test
    public void aWildcardGivesObjectUnlessThisIsExcluded() {
        TestDomain domain = Shop.isis("@ViewModel class Book { public List<? extends Book> getParts() {...} }");

        assertThat(members(domain.build(), "Book")).containsExactly("parts: Object*");
        assertThat(members(excluding(domain, "IsisWildcards").build(), "Book")).containsExactly("parts: Book*");
    }
}
