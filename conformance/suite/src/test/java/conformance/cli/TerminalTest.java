package conformance.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.Assume.assumeTrue;

import conformance.Engine;
import conformance.Io;
import conformance.Javac;
import conformance.Processes;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.BeforeClass;
import org.junit.Test;

/** Runs the command line on a pseudo-terminal. */
public class TerminalTest {
    private static final String LIBRARY = " examples/library/target/library.jar";

    @BeforeClass
    public static void needsScript() {
        assumeTrue(
                "needs util-linux's script",
                System.getProperty("os.name").equals("Linux")
                        && Cli.onPath("script").isPresent());
    }

    private static ProcessBuilder terminal(String command) {
        ProcessBuilder script = new ProcessBuilder("script", "-qec", command, "/dev/null");
        script.environment().putAll(Map.of("TERM", "xterm", "NO_COLOR", "", "SHELL", "/bin/sh"));
        return script;
    }

    private static String screen(String command) {
        return Processes.run(terminal(command), "").out();
    }

    @Test
    public void textIsColouredUnlessNoColorIsSet() {
        assertThat(screen("bin/metamodel validate" + LIBRARY)).contains("\u001b[32mvalid");
        assertThat(screen("NO_COLOR=1 bin/metamodel validate" + LIBRARY))
                .contains("valid")
                .doesNotContain("\u001b");
    }

    @Test
    public void aWatchEndsWithWhatCame() throws Exception {
        Path classes = Domains.viewModel("Order", "");
        byte[] faulty = Io.bytes(Domains.withOrphan().resolve("shop/Order.class"));
        try (Running watch = new Running(terminal("bin/metamodel validate --watch '" + classes + "'"))) {
            watch.await("checked as Isis");
            Io.write(classes.resolve("shop/Order.class"), faulty);
            assertThat(watch.await("^\\+ Order.java:4: "))
                    .containsSubsequence("hideNumbr", "invalid: 1 ", "\n+ Order.java:4");
        }
    }

    @Test
    public void aLongRunShowsProgressAndThenClearsIt() {
        Path slowRule = Javac.compile(
                List.of(Io.write(Io.scratch().resolve("Slow.java"), """
                import org.osgi.framework.*;
                import metamodel.api.spi.MetaModelValidatorVisiting.Visitor;
                public class Slow implements BundleActivator {
                    public void start(BundleContext context) {
                        context.registerService(Visitor.class, (spec, validator) -> {
                            new java.util.concurrent.CompletableFuture<>()
                                    .completeOnTimeout("", 2500, java.util.concurrent.TimeUnit.MILLISECONDS).join();
                            return false;
                        }, null);
                    }
                    public void stop(BundleContext context) {}
                }""")),
                Io.scratch(),
                Io.files(Engine.DISTRIBUTION.resolve("lib"), ".jar"));
        Path bundle = Io.write(
                Io.scratch().resolve("slow.jar"),
                Io.jar(
                        Io.entries(slowRule, ""),
                        "Bundle-ManifestVersion: 2",
                        "Bundle-SymbolicName: slow",
                        "Bundle-Activator: Slow",
                        "Import-Package: org.osgi.framework,metamodel.api.spi,metamodel.api.spec"));
        assertThat(screen("bin/metamodel validate --bundle '" + bundle + "'" + LIBRARY))
                .containsPattern("\rchecking the domain: \\d+ s\r +\r.*valid");
    }

    @Test
    public void theShellOutlivesAMistakeAndEndsOnExit() throws Exception {
        try (Running shell = new Running(terminal("bin/metamodel shell" + LIBRARY + "; echo ended with $?"))) {
            shell.await("Welcome");
            shell.type("metamodel:spec Bok\n");
            shell.await("did you mean 'library.Book'");
            shell.type("exit\n");
            assertThat(shell.await("ended with")).contains("ended with 0").doesNotContain("Exception");
        }
    }
}
