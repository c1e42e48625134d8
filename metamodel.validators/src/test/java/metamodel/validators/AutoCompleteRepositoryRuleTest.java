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

    @Test
    public void isisNeedsTheProfileOfTheRepositoryToBeActive() {
        String classes =
                BOOK.replace("@DomainService", "@DomainService @org.springframework.context.annotation.Profile(\"on\")")
                        + " { @Programmatic public List<Book> autoComplete(String text) {...} }";
        Shop.isis(classes).build().assertRaises("auto-complete-repository");
        Shop.isis(classes).setting("spring.profiles.active", "on").build().assertRaises();
    }
}
