package conformance.cli;

import static org.assertj.core.api.Assertions.assertThat;

import conformance.Io;
import conformance.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Map;
import org.junit.Test;

public class DeployFolderTest {
    private final Path folder = Io.scratch();

    private Running watch() throws IOException {
        Running shell = new Running(Cli.command("shell", "--deploy", folder, Cli.LIBRARY));
        shell.endInput();
        return shell;
    }

    @Test
    public void bundlesPlainJarsAndConfigurationComeAndGo() throws Exception {
        byte[] plain = Io.jar(Io.entries(Domains.withOrphan(), ""));
        try (Running shell = watch()) {
            shell.await("^valid: ");
            Path rules = Files.copy(Cli.NAMING_RULES, folder.resolve("rules.jar"));
            assertThat(shell.await("^invalid: 1 ")).contains("technical-name");
            Path config = Io.write(folder.resolve("metamodel.cfg"), "metamodel.rules.warn = technical-name\n");
            shell.await("^valid: no deficiencies, 1 warning");
            Path shop = Io.write(folder.resolve("shop.jar"), plain);
            assertThat(shell.await("^invalid: 1 deficiency, 1 warning")).contains("hideNumbr");
            Files.delete(config);
            shell.await("^invalid: 2 ");
            Files.delete(shop);
            Files.delete(rules);
            shell.await("^valid: no deficiencies \\(5 types");
        }
    }

    @Test
    public void aJarThatIsStillBeingCopiedCountsOnceItIsWhole() throws Exception {
        Map<String, byte[]> jars = Map.of(
                "technical-name",
                Io.bytes(Cli.NAMING_RULES),
                "orphaned-method",
                Io.jar(Io.entries(Domains.withOrphan(), "")));
        try (Running shell = watch()) {
            shell.await("^valid: ");
            for (Map.Entry<String, byte[]> jar : jars.entrySet()) {
                byte[] whole = jar.getValue();
                Path file = Io.write(folder.resolve(jar.getKey() + ".jar"), Arrays.copyOf(whole, whole.length / 2));
                shell.await("^could not check: .*" + jar.getKey() + ".jar");
                Files.write(file, Arrays.copyOfRange(whole, whole.length / 2, whole.length), StandardOpenOption.APPEND);
                assertThat(shell.await("^invalid: 1 "))
                        .contains(jar.getKey() + ": ")
                        .doesNotContain("\tat ");
                Files.delete(file);
                shell.await("^valid: ");
            }
        }
    }

    @Test
    public void whatIsInTheFolderAtTheStartIsInTheFirstVerdict() throws IOException {
        Files.copy(Cli.NAMING_RULES, folder.resolve("rules.jar"));
        Files.copy(Cli.LIBRARY, folder.resolve("library.jar"));
        Io.write(folder.resolve("metamodel.cfg"), "metamodel.rules.warn = technical-name\n");
        String out = Processes.run(Cli.command("shell", "--deploy", folder), "metamodel:validate\n")
                .requireSuccess()
                .out();
        assertThat(out.lines().filter(line -> line.matches("((in)?valid|could not check): .*")))
                .as(out)
                .isNotEmpty()
                .allMatch(verdict -> verdict.startsWith("valid: no deficiencies, 1 warning"));
    }

    @Test
    public void aScriptThatOnlyExitsEndsTheWatch() {
        assertThat(Processes.run(Cli.command("shell", "--deploy", folder, Cli.LIBRARY), "exit\n")
                        .exitCode())
                .isZero();
    }
}
