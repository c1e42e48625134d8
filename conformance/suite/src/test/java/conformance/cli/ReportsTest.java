package conformance.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import conformance.Io;
import conformance.Processes.Outcome;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.Test;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

public class ReportsTest {
    private static final Path DOMAIN = Domains.withOrphan();

    private static String report(String format) {
        Outcome outcome = Cli.run("validate", "--format", format, DOMAIN);
        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.exitCode()).isEqualTo(1);
        return outcome.out();
    }

    static Element xml(String text) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(text)))
                .getDocumentElement();
    }

    static JsonNode validSarif(String text) throws IOException {
        JsonNode sarif = Cli.json(text);
        try (InputStream schema = ReportsTest.class.getResourceAsStream("/schema/sarif-schema-2.1.0.json")) {
            assertThat(JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
                            .getSchema(schema)
                            .validate(sarif))
                    .isEmpty();
        }
        return sarif;
    }

    @Test
    public void textGivesFileLineRuleAndRemedy() {
        assertThat(report("text")).startsWith("""
                Order.java:4: orphaned-method: shop.Order#hideNumbr() supports no member
                  did you mean hideNumber(), for the property 'number'?
                invalid: 1 deficiency (1 type, 1 member,""");
    }

    @Test
    public void jsonCarriesItsFormatVersionAndTheDeficiency() {
        JsonNode json = Cli.json(report("json"));
        assertThat(json.get("formatVersion").asInt()).isEqualTo(1);
        assertThat(json.get("verdict").asText()).isEqualTo("invalid");
        assertThat(json.at("/deficiencies/0/element").asText()).isEqualTo("shop.Order#hideNumbr()");
        assertThat(json.at("/deficiencies/0/line").asInt()).isEqualTo(4);
    }

    @Test
    public void sarifFollowsItsSchemaAndLinksTheSource() throws IOException {
        JsonNode run = validSarif(report("sarif")).at("/runs/0");
        JsonNode place = run.at("/results/0/locations/0/physicalLocation");
        assertThat(place.at("/artifactLocation/uri").asText()).isEqualTo("src/main/java/shop/Order.java");
        assertThat(place.at("/region/startLine").asInt()).isEqualTo(4);
        JsonNode rule =
                run.at("/tool/driver/rules/" + run.at("/results/0/ruleIndex").asInt());
        assertThat(rule.get("id").asText()).isEqualTo("orphaned-method");
        assertThat(rule.at("/shortDescription/text").asText()).endsWith(".");
    }

    @Test
    public void junitCountsItsCases() throws Exception {
        Element suite = xml(report("junit"));
        assertThat(suite.getAttribute("failures")).isEqualTo("1");
        assertThat(suite.getAttribute("tests"))
                .isEqualTo(String.valueOf(suite.getElementsByTagName("testcase").getLength()));
        assertThat(suite.getElementsByTagName("failure").item(0).getTextContent())
                .contains("Order.java:4");
    }

    @Test
    public void aCheckThatFailedIsNoPassInTheReportFile() throws Exception {
        Path file = Io.scratch().resolve("new folder/report.xml");
        Outcome outcome = Cli.run("validate", "--format", "junit", "--output", file, Io.scratch());
        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        Element suite = xml(Io.read(file));
        assertThat(suite.getAttribute("errors"))
                .isEqualTo(suite.getAttribute("tests"))
                .isNotEqualTo("0");
    }
}
