package conformance.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.Assume.assumeTrue;

import conformance.Io;
import conformance.Processes;
import conformance.Processes.Outcome;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.After;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.Test;

public class DistributionTest {
    private static Path outside;
    private static Path home;
    private static List<String> unpacked;

    @BeforeClass
    public static void unpackReadOnly() throws IOException {
        outside = Files.createTempDirectory("metamodel test");
        Path tools = Files.createDirectory(outside.resolve("my tools"));
        Files.createDirectory(outside.resolve("tmp"));
        Files.copy(Cli.LIBRARY, outside.resolve("my library.jar"));
        Processes.run(List.of("tar", "-xzf", "tools/cli/target/metamodel-1.2.0.tar.gz", "-C", tools.toString()))
                .requireSuccess();
        Processes.run(List.of("chmod", "-R", "a-w", tools.toString())).requireSuccess();
        home = tools.resolve("metamodel-1.2.0");
        unpacked = everything();
    }

    @AfterClass
    public static void remove() {
        Processes.run(List.of("chmod", "-R", "u+w", outside.toString())).requireSuccess();
        Processes.run(List.of("rm", "-r", outside.toString())).requireSuccess();
    }

    /** Root may write to what is read-only, so this looks as well. */
    private static List<String> everything() throws IOException {
        try (Stream<Path> all = Files.walk(outside)) {
            return all.map(path -> path
                            + (Files.isRegularFile(path) ? " " + path.toFile().lastModified() : ""))
                    .sorted()
                    .toList();
        }
    }

    @After
    public void nothingIsLeftBehind() throws IOException {
        assertThat(everything()).isEqualTo(unpacked);
    }

    private static ProcessBuilder launcher(String javaHome, String... arguments) {
        ProcessBuilder builder =
                new ProcessBuilder(home.resolve("bin/metamodel").toString()).directory(outside.toFile());
        builder.command().addAll(List.of(arguments));
        builder.environment().keySet().retainAll(Set.of("PATH"));
        builder.environment()
                .putAll(Map.of(
                        "JAVA_HOME", javaHome, "HOME", outside.toString(), "METAMODEL_OPTS", "-Djava.io.tmpdir=tmp"));
        return builder;
    }

    private static void assertQuietlyValid(ProcessBuilder builder, String input) {
        Outcome outcome = Processes.run(builder, input).requireSuccess();
        assertThat(outcome.out()).startsWith("valid: ");
        assertThat(outcome.err()).isEmpty();
    }

    @Test
    public void itRunsTwiceAtOnceAndCleansUpWhenStopped() throws Exception {
        String java = System.getProperty("java.home");
        try (Running first = new Running(launcher(java, "shell", "my library.jar"))) {
            first.type("metamodel:validate\n");
            first.await("^valid: ");
            assertQuietlyValid(launcher(java, "validate", "my library.jar"), "");
            first.type("metamodel:validate\n");
            first.await("^valid: ");
        }
    }

    @Test
    public void itRunsOnJava25WithoutWarnings() throws IOException {
        File[] found = new File("/usr/lib/jvm").listFiles((folder, name) -> name.contains("-25"));
        assumeTrue("needs a Java 25 in /usr/lib/jvm", found != null && found.length > 0);
        assertQuietlyValid(launcher(found[0].getPath(), "validate", "my library.jar"), "");
        assertQuietlyValid(launcher(found[0].getPath(), "shell", "my library.jar"), "metamodel:validate\n");
    }

    @Test
    public void aMissingJavaIsRefused() {
        Cli.assertRefused(Processes.run(launcher("nowhere", "--version"), ""), "needs Java 17");
    }

    @Test
    public void itHasAWindowsLauncherItsJavadocAndItsLicences() {
        assertThat(Io.read(home.resolve("bin/metamodel.cmd"))).startsWith("@echo off\r\n");
        assertThat(Io.read(home.resolve("javadoc/metamodel/api/Revision.html"))).contains("getValidationResult");
        assertThat(home.resolve("LICENSE")).isNotEmptyFile();
        assertThat(Io.read(home.resolve("NOTICE"))).contains("Apache Isis", "Apache Causeway");
        assertThat(home.resolve("THIRD-PARTY")).isNotEmptyFile();
    }

    @Test
    public void aWritableCopyArchivesItsClassesOnTheFirstCheck() {
        Path copy = Io.scratch();
        Processes.run(List.of(
                        "tar",
                        "-xzf",
                        "tools/cli/target/metamodel-1.2.0.tar.gz",
                        "-C",
                        copy.toString(),
                        "--strip-components=1"))
                .requireSuccess();
        ProcessBuilder check = launcher(System.getProperty("java.home"), "validate", "my library.jar");
        check.command().set(0, copy.resolve("bin/metamodel").toString());
        assertQuietlyValid(check, "");
        assertThat(copy.resolve("lib")).isDirectoryContaining("glob:**/classes-*.{jsa,aot}");

        Path log = copy.resolve("classes.log");
        check.environment().put("METAMODEL_OPTS", "-Xlog:class+load:file=" + log);
        assertQuietlyValid(check, "");
        assertThat(Io.read(log)).contains("metamodel.core.builder.Builder source: shared objects file");
    }
}
