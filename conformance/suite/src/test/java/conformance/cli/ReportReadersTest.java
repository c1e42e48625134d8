package conformance.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import conformance.Peer;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.Test;

/** The SARIF and JUnit reports meet the requirements of GitHub and GitLab. */
public class ReportReadersTest {
    private static final Path CLASSES = conformance.Domains.compile(Peer.ISIS, """
                @Entity public static class A {
                    @Property(regexPattern = "a{2") public String getCode() { return null; }
                        public void tag(ArrayList<String> tags) {}
                    }""", "-g:none");

    @Test
    public void everySarifResultHasAFileAndItsBracesAreDoubled() {
        JsonNode results = Cli.json(
                        Cli.run("validate", "--format", "sarif", CLASSES).out())
                .at("/runs/0/results");

        assertThat(results)
                .hasSize(3)
                .allSatisfy(result -> assertThat(result.at("/locations/0/physicalLocation/artifactLocation/uri")
                                .asText())
                        .isEqualTo("shop/D.java"));
        assertThat(results.findValuesAsText("text")).anyMatch(text -> text.contains("'a{{2'"));
    }

    @Test
    public void noTwoJUnitTestsShareAName() {
        String xml = Cli.run("validate", "--format", "junit", CLASSES).out();

        assertThat(Pattern.compile("<testcase .*?name=\"(parameter-choices[^\"]*)\"")
                        .matcher(xml)
                        .results()
                        .map(found -> found.group(1)))
                .hasSize(2)
                .doesNotHaveDuplicates();
    }
}
