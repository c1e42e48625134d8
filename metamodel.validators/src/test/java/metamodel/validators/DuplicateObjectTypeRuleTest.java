package metamodel.validators;

import metamodel.support.Shop;
import org.junit.Test;

public class DuplicateObjectTypeRuleTest {

    @Test
    public void eachClassThatSharesATypeIsBlamed() {
        Shop.both("""
                @PersistenceCapable @DomainObject @Discriminator("shop.Item") class Book {} @PersistenceCapable @DomainObject @Discriminator("shop.Item") class Film {}""").forEach(domain -> domain.build().assertRaises("duplicate-object-type", "duplicate-object-type"));
    }

    @Test
    public void anAliasCountsToo() {
        Shop.causeway("@DomainObject(aliased = \"shop.Film\") class Book {} @DomainObject class Film {}")
                .build()
                .assertRaises("duplicate-object-type", "duplicate-object-type");
    }

    @Test
    public void aServiceIsNamedByItsOwnAnnotationWhateverItInherits() {
        Shop.isis("""
                @DomainObject abstract class Base {}
                @DomainService(objectType = "shop.Menu") class Books extends Base {}
                @DomainService(objectType = "shop.Menu") class Films {}""").build().assertRaises("duplicate-object-type", "duplicate-object-type");
    }
}
