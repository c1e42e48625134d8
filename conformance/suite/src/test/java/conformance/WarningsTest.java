package conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import metamodel.api.ValidationResult;
import metamodel.api.Verdict;
import metamodel.api.spec.Deficiency;
import org.junit.Test;

/** A fault that the real framework accepts, or one that depends on a missing class, is never an error. */
public class WarningsTest {
    private static List<String> warnings(Sample sample) {
        return Domains.ENGINE.check(sample.inputs().get(0)).getValidationResult().deficiencies().stream()
                .filter(each -> !each.isError())
                .map(Deficiency::ruleId)
                .toList();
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
    public void whatTheFrameworksLetPassIsAWarning() {
        assertThat(warnings(new Sample(Peer.ISIS, "bad")))
                .containsOnly("column-mismatch", "home-page", "orphaned-method", "service-with-state", "sorted-by");
        assertThat(warnings(new Sample(Peer.CAUSEWAY, "bad")))
                .containsOnly(
                        "auto-complete-repository",
                        "home-page",
                        "navigable-parent",
                        "service-with-state",
                        "view-model-serialization");
    }
}
