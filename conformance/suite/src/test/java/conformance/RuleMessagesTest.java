package conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import metamodel.api.Revision;
import metamodel.api.ValidationResult;
import metamodel.api.Verdict;
import metamodel.api.spec.Deficiency;
import org.junit.Test;

/** A message lets its reader fix the fault, and what cannot be known is never an error. */
public class RuleMessagesTest {
    @Test
    public void aMisspeltMethodIsToldWhatWasMeant() {
        assertThat(Domains.deficiencies(Domains.isis("""
                @Entity public static class Book { public String getTitle() { return null; }
                public boolean hideTitel() { return false; } }""")))
                .containsExactly(
                        "D.java:2: orphaned-method: shop.D$Book#hideTitel() supports no member\n  did you mean hideTitle(), for the property 'title'?");
    }

    @Test
    public void aMethodOfTheWrongShapeIsToldItsSignature() {
        assertThat(Domains.deficiencies(Domains.isis("""
                @Entity public static class Book { public String getTitle() { return null; }
                public boolean validateTitle(String title) { return false; } }""")))
                .singleElement()
                .asString()
                .endsWith("expected String validateTitle(String)");
    }

    @Test
    public void aMissingSupertypeIsANoticeAndCausesNoError() throws IOException {
        Path classes = Domains.compile(Peer.ISIS, """
                public static class Base { public String getName() { return null; } }
                @Entity public static class Book extends Base { public boolean hideName() { return false; } }""");
        Files.delete(classes.resolve("shop/D$Base.class"));

        ValidationResult result = Domains.ENGINE.check(classes).getValidationResult();

        assertThat(result.verdict()).isEqualTo(Verdict.VALID);
        assertThat(result.notices()).singleElement().asString().contains("shop.D$Base", "--classpath");
        assertThat(result.deficiencies()).extracting(Deficiency::severity).containsExactly(Deficiency.Severity.WARNING);
    }

    @Test
    public void twoNavigableParentsAreADeficiency() {
        assertThat(Domains.deficiencies(Domains.isis("""
                @Entity public static class Book {
                @PropertyLayout(navigable = Navigable.PARENT) public Book getShelf() { return null; }
                @PropertyLayout(navigable = Navigable.PARENT) public Book getSeries() { return null; } }""")))
                .singleElement()
                .asString()
                .contains("navigable-parent", "getSeries(), getShelf()");
    }

    @Test
    public void aMalformedPatternIsADeficiency() {
        assertThat(
                        Domains.deficiencies(
                                Domains.isis(
                                        "@Entity public static class Book { @Property(regexPattern = \"[a\") public String getCode() { return null; } }")))
                .singleElement()
                .asString()
                .contains("D.java:1: malformed-regex", "Unclosed character class");
    }

    @Test
    public void anOverrideMayExcludeAnInheritedAction() {
        Revision revision = Domains.causeway("""
                public abstract static class Base { @Action public void lend() {} }
                @Entity public static class Book extends Base { @Programmatic public void lend() {} }""");

        assertThat(Domains.deficiencies(revision)).isEmpty();
        assertThat(Domains.members(revision, "Book")).isEmpty();
    }

    @Test
    public void aMalformedLayoutFileIsAWarning() {
        Path classes = Domains.compile(Peer.CAUSEWAY, "@Entity public static class Book {}");
        Io.write(classes.resolve("shop/D$Book.layout.xml"), "<grid><row></grid>");

        assertThat(Domains.deficiencies(Domains.ENGINE.check(classes)))
                .singleElement()
                .asString()
                .contains("warning: malformed-layout", "Book.layout.xml");
    }

    @Test
    public void whatTheFrameworksLetPassIsAWarning() {
        assertThat(warnings(new Sample(Peer.ISIS, "bad"))).containsOnly("column-mismatch", "home-page", "sorted-by");
        assertThat(warnings(new Sample(Peer.CAUSEWAY, "bad")))
                .containsOnly(
                        "auto-complete-repository",
                        "column-mismatch",
                        "home-page",
                        "navigable-parent",
                        "service-with-state",
                        "view-model-serialization");
    }

    private static List<String> warnings(Sample sample) {
        return Domains.ENGINE.check(sample.inputs().get(0)).getValidationResult().deficiencies().stream()
                .filter(each -> !each.isError())
                .map(Deficiency::ruleId)
                .toList();
    }
}
