package conformance.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import conformance.Io;
import conformance.Processes;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.Test;

public class ConfigOptionsTest {
    private static final String WARN = "metamodel.rules.warn=orphaned-method";

    @Test
    public void theLaterFileDecidesTheVerdict() {
        Path first = Io.write(Io.scratch().resolve("a, b.properties"), "metamodel.rules.warn=title-conflict");
        Path second = Io.write(
                Io.scratch().resolve("b.yml"),
                "\uFEFFmetamodel:\r\n  rules.warn: [orphaned-method]\r\n".getBytes(StandardCharsets.UTF_16LE));

        assertThat(Cli.run("validate", "--config", first, "--config", second, Domains.withOrphan())
                        .requireSuccess()
                        .out())
                .contains("warning: orphaned-method", "valid: no deficiencies, 1 warning", "; 2 config files");
    }

    @Test
    public void aProfileIsChosenAndTheApplicationsFilesCanBeLeftOut() {
        Path classes = Domains.withOrphan();
        Path file = Io.write(classes.resolve("config/application-lax.properties"), WARN);

        JsonNode checked = Cli.json(Cli.run("validate", "--format", "json", "--profile", "lax", classes)
                        .requireSuccess()
                        .out())
                .get("checked");

        assertThat(checked.get("configurationFiles"))
                .extracting(JsonNode::asText)
                .containsExactly(file.toString());
        assertThat(checked.get("profiles")).extracting(JsonNode::asText).containsExactly("lax");
        assertThat(Cli.run("validate", "--profile", "lax", "--no-app-config", classes)
                        .exitCode())
                .isEqualTo(1);
    }

    @Test
    public void aFileMayComeThroughAPipe() {
        ProcessBuilder piped = new ProcessBuilder(
                "sh",
                "-c",
                "cat | \"$0\" validate --config /dev/stdin \"$1\"",
                Cli.LAUNCHER,
                Domains.withOrphan().toString());

        assertThat(Processes.run(piped, WARN).exitCode()).isZero();
    }
}
