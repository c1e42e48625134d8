package conformance.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import conformance.Io;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.Test;

/** What a watch prints for an editor, and for a developer who wants only the news. */
public class EditorTest {
    private final Path classes = Domains.withOrphan();

    private void save(String members) {
        Io.write(
                classes.resolve("shop/Order.class"),
                Io.bytes(Domains.viewModel("Order", members).resolve("shop/Order.class")));
    }

    @Test
    public void thePatternsOfTheManualFindTheFileAndLine() throws Exception {
        JsonNode task =
                Cli.json(Manual.block("review.md", "In an editor", "json")).at("/tasks/0");
        JsonNode matcher = task.get("problemMatcher");
        List<Object> command =
                new ArrayList<>(List.of(task.get("command").asText().split(" ", -1)));
        command.remove(0);
        command.set(command.size() - 1, classes);
        try (Running watch = new Running(Cli.command(command.toArray()))) {
            List<String> lines = watch.await(
                            matcher.at("/background/endsPattern").asText())
                    .lines()
                    .toList();
            assertThat(lines.get(0))
                    .containsPattern(matcher.at("/background/beginsPattern").asText());
            Matcher finding =
                    Pattern.compile(matcher.at("/pattern/regexp").asText()).matcher(lines.get(1));
            assertThat(finding.matches()).as(lines.get(1)).isTrue();
            Path file = Path.of(finding.group(matcher.at("/pattern/file").asInt()));
            int line =
                    Integer.parseInt(finding.group(matcher.at("/pattern/line").asInt()));
            assertThat(Files.readAllLines(file).get(line - 1)).contains("hideNumbr");
            assertThat(file).isAbsolute();
            assertThat(finding.group(matcher.at("/pattern/severity").asInt())).isEqualTo("error");
            assertThat(finding.group(matcher.at("/pattern/code").asInt())).isEqualTo("orphaned-method");
            assertThat(Manual.block("review.md", "In an editor", "text"))
                    .contains(lines.get(1).substring(file.toString().length()));
        }
    }

    @Test
    public void changesOnlyPrintsNothingElse() throws Exception {
        try (Running watch = new Running(Cli.command("validate", "--watch", "--changes-only", classes))) {
            watch.await("^invalid: 1 ");
            save("public boolean hideNumbr() { return true; }\npublic String disableIt() { return null; }");
            assertThat(watch.await("disableIt"))
                    .startsWith("+ Order.java:4: orphaned-method: ")
                    .hasLineCount(1);
            save("");
            assertThat(watch.await("^valid: ").lines().filter(line -> !line.startsWith("  ")))
                    .map(line -> line.split(":", -1)[0])
                    .containsExactly("- orphaned-method", "- orphaned-method", "valid");
        }
    }
}
