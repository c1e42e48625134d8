package metamodel.validators;

import metamodel.support.Shop;
import org.junit.Test;

public class AutoCompleteRepositoryRuleTest {
    private static final String BOOK = """
                @DomainObject(nature = Nature.VIEW_MODEL, autoCompleteRepository = Books.class) class Book {} @Named("shop.Books") @DomainService class Books""";

    @Test
    public void theRepositoryHasTheMethod() {
        Shop.both(BOOK + " {}").forEach(domain -> domain.build().assertRaises("auto-complete-repository"));
        Shop.both(BOOK + " { @Programmatic public List<Book> autoComplete(String text) {...} }")
                .forEach(domain -> domain.build().assertRaises());
    }
}
