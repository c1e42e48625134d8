package metamodel.facets.causeway.rules;

import metamodel.support.Shop;
import org.junit.Test;

public class MemberIdClashRuleTest {
    private static final String MIXIN =
            "@Action class Book_lend { public Book_lend(Book book) {} public void act() {} }";

    @Test
    public void aMixinMayReplaceAnActionThatOnlyTheSupertypeAccepts() {
        String classes =
                "abstract class Item { public void lend() {} } @DomainObject(introspection = Introspection.%s) @jakarta.persistence.Entity class Book extends Item {}"
                        + MIXIN;
        Shop.causeway(classes.formatted("ANNOTATION_OPTIONAL")).build().assertRaises("member-id-clash");
        Shop.causeway(classes.formatted("ANNOTATION_REQUIRED")).build().assertRaises();
    }

    @Test
    public void aMixinMayShareItsIdWithAPropertyButNotWithAnAction() {
        Shop.causeway("@Entity class Book { @Action public void lend() {} }" + MIXIN)
                .build()
                .assertRaises("member-id-clash");
        Shop.causeway("@Entity class Book { public int getLend() {...} }" + MIXIN)
                .build()
                .assertRaises();
    }
}
