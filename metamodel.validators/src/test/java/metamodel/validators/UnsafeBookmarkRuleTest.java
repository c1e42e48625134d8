package metamodel.validators;

import static metamodel.support.Models.raised;
import static org.assertj.core.api.Assertions.assertThat;

import metamodel.support.Shop;
import org.junit.Test;

public class UnsafeBookmarkRuleTest {

    @Test
    public void onlyASafeActionIsBookmarked() {
        assertThat(raised(Shop.isis("""
                @Entity class Book {
                    @ActionLayout(bookmarking = BookmarkPolicy.AS_ROOT) public void lend() {}
                    @ActionLayout(bookmarking = BookmarkPolicy.AS_ROOT) @Action(semantics = SemanticsOf.SAFE) public void look() {}
                }"""))).singleElement().asString().startsWith("unsafe-bookmark: shop.Book#lend");
    }
}
