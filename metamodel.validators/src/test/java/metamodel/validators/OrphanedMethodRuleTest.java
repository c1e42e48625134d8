package metamodel.validators;

import static metamodel.support.Models.raised;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import metamodel.support.Shop;
import org.junit.Test;

public class OrphanedMethodRuleTest {
    @Test
    public void aMixinThatIsisIgnoresClaimsNoSupportingMethod() {
        String classes = """
                @Entity class Book {}
                @Action class Book_lend { public Book_lend(Book book) {} public String default0Act() {...}
                    @ActionLayout(contributed = Contributed.AS_ASSOCIATION) public int act(String to, %s more) {...} }""";
        Shop.isis(classes.formatted("int")).build().assertRaises();
        Shop.isis(classes.formatted("org.springframework.core.io.Resource"))
                .build()
                .assertRaises("orphaned-method");
    }

    @Test
    public void aMisspeltMethodIsToldWhatWasMeant() {
        assertThat(Shop.both("""
                @Entity class Book {
                    public String getTitle() {...} public boolean hideTitel() {...}
                }"""))
                .allSatisfy(
                        domain -> assertThat(domain.build().deficiencies())
                                .singleElement()
                                .hasToString(
                                        "Book.java:2: orphaned-method: shop.Book#hideTitel() supports no member\n  did you mean hideTitle(), for the property 'title'?"));
    }

    @Test
    public void aMethodOfTheWrongShapeIsToldItsSignature() {
        assertThat(
                        raised(
                                Shop.isis(
                                        "@Entity class Book { public String getTitle() {...} public boolean validateTitle(String title) {...} }")))
                .singleElement()
                .asString()
                .endsWith("expected String validateTitle(String)");
    }

    @Test
    public void everyOrphanIsReportedButOnlyAHundredOfATypeAreSearchedAName() {
        String members = IntStream.range(100, 220)
                .mapToObj(i -> "public String getTitle%1$d() {...} public boolean hideTitel%1$d() {...}".formatted(i))
                .collect(Collectors.joining());

        assertThat(raised(Shop.isis("@Entity class Book { " + members + " }")))
                .hasSize(120)
                .filteredOn(each -> each.toString().contains("did you mean"))
                .hasSize(100);
    }

    @Test
    public void anExcludedGetterTakesPartByGivingTheTitle() {
        String book = "@Entity class Book { @Programmatic @PropertyLayout %s public String getName() {...} }";
        Shop.causeway(book.formatted("")).build().assertRaises("orphaned-method");
        Shop.causeway(book.formatted("@Title")).build().assertRaises();
        Shop.causeway("@Entity class Book { @ObjectSupport @Title public String label() {...} }")
                .build()
                .assertRaises();
        Shop.causeway(book.formatted("@Title public int getYear() {...} @Title"))
                .build()
                .assertRaises("orphaned-method");
    }

    @Test
    public void isisIgnoresAnArrayOfAnExcludedType() {
        String classes =
                "@Programmatic class Note {} @Entity class Book { public %s getNotes() {...} public boolean hideNotes() {...} }";
        Shop.isis(classes.formatted("List<Note>")).build().assertRaises();
        Shop.isis(classes.formatted("@Programmatic List<Note>")).build().assertRaises("orphaned-method");
        Shop.isis(classes.formatted("Note[]")).build().assertRaises("orphaned-method");
    }

    @Test
    public void anEncapsulatedClassInheritsNoOrphanByName() {
        String classes =
                "abstract class Base { public boolean hideNothing() {...} } @DomainObject(introspection = Introspection.%s) class Book extends Base {}";
        Shop.causeway(classes.formatted("ANNOTATION_OPTIONAL")).build().assertRaises("orphaned-method");
        Shop.causeway(classes.formatted("ENCAPSULATION_ENABLED")).build().assertRaises();
    }
}
