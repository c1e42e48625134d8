package conformance.cli;

import static org.assertj.core.api.Assertions.assertThat;

import conformance.Engine;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import metamodel.api.Revision;
import metamodel.export.ModelFormat;
import metamodel.export.Report;
import metamodel.export.ReportFormat;
import metamodel.export.Views;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.Test;

public class FormatsTest {
    private static Engine engine;
    private static Revision hostile;

    @BeforeClass
    public static void start() {
        engine = new Engine();
        hostile = engine.check(Domains.hostile());
    }

    @AfterClass
    public static void stop() {
        engine.close();
    }

    private static String report(ReportFormat format) throws IOException {
        StringWriter out = new StringWriter();
        format.write(Report.of(hostile), out);
        return out.toString();
    }

    @Test
    public void noFormatLetsAControlCharacterOrALineOfTheDomainThrough() throws IOException {
        List<String> outputs = new ArrayList<>(List.of(
                Views.verdict(hostile),
                Views.specifications(hostile, ""),
                Views.specification(hostile, "Evil"),
                Views.explanation(hostile, "Evil")));
        for (ReportFormat format :
                List.of(ReportFormat.TEXT, ReportFormat.JSON, ReportFormat.SARIF, ReportFormat.JUNIT)) {
            outputs.add(report(format));
        }
        Stream.of(ModelFormat.values()).forEach(format -> outputs.add(Engine.export(hostile, format)));
        assertThat(outputs)
                .allSatisfy(text -> assertThat(text)
                        .contains("onerror")
                        .doesNotContain("\u001b", "\u0007", "\u202e", "\r", "\n@enduml\n}"));
    }

    @Test
    public void jsonGivesHostileTextBackUnchanged() throws IOException {
        assertThat(Cli.json(Engine.export(hostile, ModelFormat.JSON))
                        .at("/types/0/description")
                        .asText())
                .isEqualTo(Domains.HOSTILE);
        assertThat(Cli.json(report(ReportFormat.JSON))
                        .at("/deficiencies/0/message")
                        .asText())
                .contains(Domains.HOSTILE);
    }

    @Test
    public void sarifAndJunitStayWellFormed() throws Exception {
        assertThat(ReportsTest.validSarif(report(ReportFormat.SARIF))
                        .at("/runs/0/results/0/message/text")
                        .asText())
                .contains("\\[b\\](c)");
        assertThat(ReportsTest.xml(report(ReportFormat.JUNIT)).getTextContent()).contains("</script><img", "]]> &");
    }

    @Test
    public void diagramsWriteHostileNamesAsEntities() {
        assertThat(Engine.export(hostile, ModelFormat.MERMAID))
                .containsPattern("(?m)^  class T0\\[\"([\\p{L}\\d ]|#\\d+;)+\"] \\{$");
        assertThat(Engine.export(hostile, ModelFormat.PLANTUML))
                .containsPattern("(?m)^  class \"([\\p{L}\\d ]|<U\\+\\w{4}>|\uD83D\uDE00)+(?<= )\" as T0 ");
    }

    @Test
    public void diagramsShowMembersAndReferences() {
        Revision library = engine.check(Cli.LIBRARY);
        assertThat(Engine.export(library, ModelFormat.MERMAID))
                .startsWith("classDiagram\n  class T0[\"Book\"] {\n    <<entity>>\n")
                .contains("giveBack() Book", "T0 --> T3 : borrower", "T3 --> \"*\" T0 : loans");
        assertThat(Engine.export(library, ModelFormat.PLANTUML))
                .contains(
                        "class \"Book\" as T0 <<entity>> {", "{method} lend(Member) : Book", "T3 --> \"*\" T0 : loans")
                .endsWith("@enduml\n");
    }

    @Test
    public void aPackageFilterLeavesOtherTypesOut() throws IOException {
        StringWriter out = new StringWriter();
        ModelFormat.JSON.write(engine.check(Cli.LIBRARY, Domains.withOrphan()), List.of("shop"), out);
        assertThat(Cli.json(out.toString()).findValuesAsText("element"))
                .containsOnly("shop.Order", "shop.Order#hideNumbr()");
    }
}
