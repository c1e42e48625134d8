package metamodel.validators;

import java.util.List;
import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import org.junit.Test;

public class UncreatableClassRuleTest {
    private static List<TestDomain> satisfying(String annotation, String constructor) {
        return Shop.both(
                "@Entity class Book { @Action public void lend(@Parameter(mustSatisfy = Known.class) String to) {...} } "
                        + annotation + " class Known extends AbstractSpecification<String> { " + constructor
                        + " public String satisfiesSafely(String name) {...} }");
    }

    @Test
    public void aSpecificationNeedsAPublicConstructorWithoutParameters() {
        satisfying("", "public Known(int most) {}")
                .forEach(domain -> domain.build().assertRaises("uncreatable-class"));
        satisfying("", "").forEach(domain -> domain.build().assertRaises());
    }

    @Test
    public void springCreatesAComponentExceptInEarlyIsis() {
        List<TestDomain> both = satisfying(
                "@org.springframework.stereotype.Component", "public Known(Books books) {} interface Books {}");
        both.get(0).build().assertRaises("uncreatable-class");
        both.get(1).build().assertRaises();
    }

    @Test
    public void theTitleEventOfAnEnumIsCreatedAtStartup() {
        Shop.isis("""
                @Entity class Book { public Genre getGenre() {...} }
                @DomainObjectLayout(titleUiEvent = Asked.class) enum Genre { CRIME }
                class Asked extends org.apache.isis.applib.events.ui.TitleUiEvent<Object> { private Asked() {} }""").build().assertRaises("uncreatable-class");
    }

    @Test
    public void theAnnotationOnAMixinCountsForItsMainMethodAlone() {
        String classes = """
                @Entity class Book {}
                @Property(mustSatisfy = Known.class) class Book_age { public Book_age(Book book) {} public int %s() {...} }
                abstract class Known extends AbstractSpecification<String> {}""";
        Shop.isis(classes.formatted("prop")).build().assertRaises("uncreatable-class");
        Shop.isis(classes.formatted("years")).build().assertRaises();
    }

    @Test
    public void anAbstractComponentIsNoBean() {
        Shop.causeway("""
                @Entity class Book { @Property(mustSatisfy = Known.class) public String getName() {...} }
                @org.springframework.stereotype.Component abstract class Known extends AbstractSpecification<String> {}""").build().assertRaises("uncreatable-class");
    }

    @Test
    public void springInjectsTheEntityManagerIntoASetterAlone() {
        String service =
                "@DomainService @Named(\"shop.Books\") class Books { @Programmatic @jakarta.persistence.PersistenceContext public %s {...} }";
        Shop.causeway(service.formatted("void setManager(jakarta.persistence.EntityManager manager)"))
                .build()
                .assertRaises();
        Shop.causeway(service.formatted("jakarta.persistence.EntityManager getManager()"))
                .build()
                .assertRaises("uncreatable-class");
    }

    @Test
    public void isisCreatesTheSpecificationsOfActionsAndOfAnyMixin() {
        String known = " abstract class Known extends AbstractSpecification<String> {}";
        Shop.isis("@Entity class Book { @Property(mustSatisfy = Known.class) public void lend() {} }" + known)
                .build()
                .assertRaises("uncreatable-class");
        Shop.isis(
                        "@Entity class Book {} @Property(mustSatisfy = Known.class) class Book_all { public Book_all(Book book) {} public List<String> prop() {...} }"
                                + known)
                .build()
                .assertRaises("uncreatable-class");
        Shop.isis("@Entity class Book { @Property(mustSatisfy = Known.class) public List<Book> getAll() {...} }"
                        + known)
                .build()
                .assertRaises();
    }
}
