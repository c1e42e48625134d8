package metamodel.validators;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import metamodel.api.spec.Trait;
import org.junit.Test;

/** Holds the traits that are declared, those that the code uses and those that the releases list to each other. */
public class TraitsTest {
    private static final String ASKED_BY_WORD = "\\.has\\(\"([^\"]*)\"";

    private final Set<String> declared =
            Stream.of(Trait.values()).map(Trait::word).collect(Collectors.toSet());
    private final SourceFile declarations =
            SourceFile.of("metamodel.api", "Trait.java").findFirst().orElseThrow();

    private static Stream<String> listedUnder(String keyRegex) {
        return SourceFile.ofBuiltIns(".properties").flatMap(file -> file.words(keyRegex).stream());
    }

    private static String wordOf(String constant) {
        return Trait.valueOf(constant).word();
    }

    private static Stream<String> askedByConstant() {
        return Stream.concat(SourceFile.ofBuiltIns(".java"), SourceFile.of("metamodel.api", "Facet.java"))
                .flatMap(file -> file.find("\\bTrait\\.([A-Z_]+)"))
                .map(TraitsTest::wordOf);
    }

    /** A component is selected by a trait, or by its rule's id under a release's {@code rules}. */
    private static Stream<String> selectingComponents() {
        List<String> rules = listedUnder("rules").toList();
        return SourceFile.ofBuiltIns(".java")
                .flatMap(file -> file.find("models = (\\{[^}]*}|\"[^\"]*\")"))
                .flatMap(models -> Stream.of(models.replaceAll("[{}\"\\s]", "").split(",")))
                .filter(word -> !rules.contains(word));
    }

    /** The core and the exports know a few traits by their words. */
    private static Stream<String> askedByTheRuntime() {
        return Stream.concat(
                listedUnder("runtime\\..*"),
                Stream.of("metamodel.core", "tools/export")
                        .flatMap(module -> SourceFile.of(module, ".java"))
                        .flatMap(file -> file.find(ASKED_BY_WORD)));
    }

    @Test
    public void theDeclaredTraitsAreThoseThatAreUsed() {
        assertThat(Stream.of(askedByConstant(), selectingComponents(), askedByTheRuntime())
                        .flatMap(words -> words)
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(declared);
    }

    /** If a built-in release listed an implied trait, a user's file could no longer remove it by its older word. */
    @Test
    public void eachDeclaredTraitIsEitherListedOrImplied() {
        Stream<String> implied =
                declarations.find("(?m)^    ([A-Z_]+)\\([A-Z_]+\\)").map(TraitsTest::wordOf);
        assertThat(Stream.concat(listedUnder("traits").map(word -> word.replaceFirst("^no-", "")), implied)
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(declared);
    }

    @Test
    public void eachTraitHasOneSentenceAndItsEvidence() {
        String comment = "/\\*\\*\\s+((?:[^/]|/(?!\\*))*?)\\s+\\*/\\s+[A-Z_]+[(,;]";
        assertThat(declarations.find(comment).map(text -> text.replaceAll("\\s+(\\*\\s+)?", " ")))
                .hasSameSizeAs(declared)
                .allSatisfy(
                        text -> assertThat(text)
                                .matches(
                                        "((?!\\. ).)+\\. See \\{@code \\w+} in (Isis|Causeway|metamodel\\.annotations) [-.M\\d]+( \\((not booted|booted: [^)]+)\\))?\\."))
                .filteredOn(text -> text.contains("in Causeway 4."))
                .isNotEmpty()
                .allMatch(text -> text.endsWith("(not booted)."));
    }

    @Test
    public void theBuiltInBundlesAskByConstant() {
        assertThat(SourceFile.ofBuiltIns(".java").flatMap(file -> file.find(ASKED_BY_WORD)))
                .isEmpty();
    }
}
