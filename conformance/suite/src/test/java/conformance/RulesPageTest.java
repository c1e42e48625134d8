package conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import metamodel.api.PlainDomain;
import metamodel.api.Revision;
import metamodel.api.spec.Deficiency;
import metamodel.api.spec.Extension;
import metamodel.api.spec.Settings;
import org.junit.Test;

/** The manual gives every rule an example, and each example raises its rule. */
public class RulesPageTest {
    private static final String PAGE = Io.read(Path.of("docs/rules.md"));
    private static final Pattern ROW =
            Pattern.compile("(?m)^\\| `([a-z-]+)` \\| `([^`]+)`(?: with `([^=]+)=([^`]+)`)? \\|");
    private static final String IMPORTS = """
            import java.time.LocalDate; import java.util.List; import javax.annotation.Nullable;
            import javax.jdo.annotations.*; import javax.xml.bind.annotation.XmlRootElement;""";

    private static List<MatchResult> rows(String heading) {
        String section = PAGE.substring(PAGE.indexOf("## " + heading)).split("\n## ", 2)[0];
        return ROW.matcher(section).results().toList();
    }

    private static void assertFires(Peer peer, List<MatchResult> rows, String imports) {
        assertThat(rows).isNotEmpty().allSatisfy(row -> {
            String classes =
                    row.group(2).replace(" class ", " public static class ").replace("{…}", "{ throw null; }");
            Path source = Domains.source(peer, classes);
            Io.write(source, Io.read(source).replace("package shop;", "package shop; " + imports));
            Revision revision = Domains.ENGINE.check(
                    PlainDomain.of(peer.compile(List.of(source), Io.scratch())),
                    Settings.of(row.group(3) == null ? Map.of() : Map.of(row.group(3), row.group(4))));

            assertThat(revision.getValidationResult().deficiencies())
                    .extracting(Deficiency::ruleId)
                    .contains(row.group(1));
        });
    }

    @Test
    public void theIsisExamplesFail() {
        assertFires(Peer.ISIS, rows("Isis and Causeway"), IMPORTS);
        assertFires(Peer.ISIS, rows("Isis alone"), IMPORTS);
    }

    @Test
    public void theCausewayExamplesFail() {
        assertFires(
                Peer.CAUSEWAY,
                rows("Causeway alone"),
                "import jakarta.inject.Named; import jakarta.xml.bind.annotation.*;"
                        + " import org.apache.causeway.applib.ViewModel;");
    }

    @Test
    public void everyRuleHasAnExample() {
        String domain = "@Entity public static class A {}";
        List<Extension> rules =
                new ArrayList<>(Domains.isis(domain).getProgrammingModel().getValidators());
        rules.addAll(Domains.causeway(domain).getProgrammingModel().getValidators());

        assertThat(ROW.matcher(PAGE).results().map(row -> row.group(1)))
                .containsAll(rules.stream().map(Extension::ruleId).toList());
    }
}
