package metamodel.spring.beans;

import metamodel.support.Shop;
import org.junit.Test;

/** The part of {@code uncreatable-class} that needs the application's beans. */
public class ServiceConstructorsTest {

    @Test
    public void springHasNoBeanForTheTextOrTheTargetThatAnIsisServiceTakes() {
        Shop.isis("@DomainService class Books { public Books(String text) {} }")
                .build()
                .assertRaises("uncreatable-class");
        Shop.isis("@DomainService class Books { public Books() {} @Inject public Books(String text) {} }")
                .build()
                .assertRaises("uncreatable-class");
        Shop.isis("@Entity class Book {} @DomainService enum Kind { ONE }")
                .build()
                .assertRaises("uncreatable-class");
        String classes =
                "abstract class Item {} %s @DomainService class Item_lend { public Item_lend(Item item) {} public void act() {} }";
        Shop.isis(classes.formatted("@Action")).build().assertRaises("uncreatable-class");
        Shop.isis(classes.formatted("")).build().assertRaises();
    }
}
