package metamodel.validators;

import metamodel.support.Shop;
import org.junit.Test;

public class TitleConflictRuleTest {

    @Test
    public void aMethodAndAnAnnotationConflict() {
        Shop.both("@Entity class Book { public String title() {...} @Title public String getName() {...} }")
                .forEach(domain -> domain.build().assertRaises("title-conflict"));
    }

    @Test
    public void aStaticMethodGivesNoTitle() {
        Shop.isis("@Entity class Book { public String title() {...} @Title public static String getName() {...} }")
                .build()
                .assertRaises();
    }

    @Test
    public void onlyInIsisMayASubclassReplaceTheAnnotationsWithAMethod() {
        String classes =
                "@Entity class Item { @Title public String getName() {...} } @Entity class Book extends Item { public String title() {...} }";
        Shop.isis(classes).build().assertRaises();
        Shop.causeway(classes).build().assertRaises("title-conflict");
    }
}
