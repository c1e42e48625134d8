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

    @Test
    public void isisChecksTheTypesThatAMethodLeadsToBeforeItIsRejected() {
        String classes =
                "@PersistenceCapable class Note { public boolean hideNothing() {...} } @Programmatic class File {} @Entity class Book { public %s {...} }";
        Shop.isis(classes.formatted("List<Note> load(File file)")).build().assertRaises("orphaned-method");
        Shop.isis(classes.formatted("String load(Note note, File file)"))
                .build()
                .assertRaises();
    }

    @Test
    public void isisChecksTheParametersOfAnOrphan() {
        String classes =
                "@PersistenceCapable class Note { public boolean hideNothing() {...} } @DomainObject(nature = Nature.BEAN) class Books { public String choicesNothing(%s other) {...} }";
        Shop.isis(classes.formatted("Note")).build().assertRaises("orphaned-method");
        Shop.isis(classes.formatted("String")).build().assertRaises();
    }

    @Test
    public void isisDoesNotComeToTheArgumentOfATypeVariable() {
        String classes =
                "@PersistenceCapable class Note { public boolean hideNothing() {...} } abstract class Link<T> { public %s getLinked() {...} } @Entity class Book extends Link<Note> {}";
        Shop.isis(classes.formatted("Note")).build().assertRaises("orphaned-method");
        Shop.isis(classes.formatted("T")).build().assertRaises();
    }

    @Test
    public void isisKeepsAScannedEntityInSignaturesDespiteProgrammatic() {
        String classes =
                "@Programmatic %s class Note {} @Entity class Book { public Note getNote() {...} public boolean hideNote() {...} }";
        Shop.isis(classes.formatted("@Entity")).build().assertRaises();
        Shop.isis(classes.formatted("")).build().assertRaises("orphaned-method");
    }

    @Test
    public void theMethodThatClearsAnArrayTakesNothing() {
        Shop.isis("@Entity class Book { public Book[] getParts() {...} public void clearParts(int count) {} }")
                .build()
                .assertRaises("orphaned-method");
    }

    @Test
    public void isisChecksTheTypeOfAStaticGetter() {
        String classes =
                "@PersistenceCapable class Note { public boolean hideNothing() {...} } @Entity class Book { public static List<Note> %s() {...} }";
        Shop.isis(classes.formatted("getNotes")).build().assertRaises("orphaned-method");
        Shop.isis(classes.formatted("findNotes")).build().assertRaises();
    }
}
