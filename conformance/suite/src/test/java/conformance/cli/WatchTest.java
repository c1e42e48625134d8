package conformance.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.Assume.assumeTrue;

import conformance.Bundles;
import conformance.Io;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.After;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.Timeout;

public class WatchTest {
    private static final String MEMBERS =
            "public String getName() { return null; } public boolean %s() { return false; }";

    @Rule
    public final Timeout timeout = Timeout.seconds(120);

    private final Path folder = Io.scratch().resolve("classes");
    private final Path temporary = Io.scratch();
    private final Path config = Io.write(Io.scratch().resolve("extra.properties"), "");
    private final Map<String, byte[]> sound = Io.entries(Domains.viewModel("Book", MEMBERS.formatted("hideName")), "");
    private final Map<String, byte[]> faulty = Io.entries(Domains.viewModel("Book", MEMBERS.formatted("hideNmae")), "");
    private final Path baseline = Io.scratch().resolve("known.txt");
    private final Path libraries = Io.scratch();
    private final Path rules = Io.scratch().resolve("rules.jar");
    private Process process;
    private BufferedReader out;

    @Before
    public void start() throws IOException {
        write(sound);
        watch("--config", config);
    }

    private void watchInstead(Object... options) throws IOException, InterruptedException {
        stop();
        watch(options);
    }

    private void watch(Object... options) throws IOException {
        ProcessBuilder watch = Cli.command(Stream.concat(Stream.of("validate", "--watch", folder), Stream.of(options))
                .toArray());
        // The path is relative, because the launcher splits these options at spaces.
        watch.environment()
                .put(
                        "METAMODEL_OPTS",
                        "-Djava.io.tmpdir=" + Path.of("").toAbsolutePath().relativize(temporary));
        process = watch.redirectError(ProcessBuilder.Redirect.DISCARD).start();
        out = process.inputReader(UTF_8);
        assertThat(nextVerdict()).containsPattern("(?m)^valid: no");
    }

    @After
    public void stop() throws InterruptedException {
        process.destroy();
        process.waitFor();
        assertThat(temporary).as("what the stopped watch left behind").isEmptyDirectory();
    }

    private void write(Map<String, byte[]> files) {
        files.forEach((path, bytes) -> Io.write(folder.resolve(path), bytes));
    }

    private String nextVerdict() throws IOException {
        StringBuilder text = new StringBuilder();
        String line;
        do {
            line = out.readLine();
            text.append(line).append('\n');
        } while (!line.matches("(valid|invalid|could not check)\\b.*"));
        return text.toString();
    }

    /** A slow machine may give a verdict between two writes. That is never to be a pass. */
    private String nextVerdictWith(String text) throws IOException {
        String verdict = nextVerdict();
        while (!verdict.contains(text)) {
            assertThat(verdict).doesNotContainPattern("(?m)^valid");
            verdict = nextVerdict();
        }
        return verdict;
    }

    @Test
    public void aVerdictLeadsWithWhatCameAndWent() throws IOException {
        write(faulty);
        assertThat(nextVerdictWith("invalid: 1 deficiency")).startsWith("+ orphaned-method: shop.Book#hideNmae()");
        Io.write(config, "metamodel.rules.exclude=orphaned-method");
        assertThat(nextVerdictWith("valid: no")).startsWith("- orphaned-method");
        Io.write(folder.resolve("shop/Book.layout.xml"), "<grid>");
        assertThat(nextVerdict()).startsWith("+ warning: malformed-layout");
    }

    @Test
    public void aHalfWrittenClassAndACleanedFolderAreNoPass() throws IOException {
        Io.write(folder.resolve("shop/Book.class"), Arrays.copyOf(faulty.get("shop/Book.class"), 100));
        nextVerdictWith("could not check");
        Files.move(folder, folder.resolveSibling("gone"));
        assertThat(nextVerdict()).startsWith("could not check");
        write(faulty);
        nextVerdictWith("invalid: 1 deficiency");
    }

    @Test
    public void theBaselineIsReadAgainAndOneThatIsMissingIsNoPass() throws IOException, InterruptedException {
        stop();
        write(faulty);
        Cli.run("validate", "--baseline", baseline, "--write-baseline", folder).requireSuccess();
        watch("--baseline", baseline);
        String listed = Io.read(baseline);

        Files.delete(baseline);
        assertThat(nextVerdict()).startsWith("could not check");
        Io.write(baseline, listed.replaceAll(".*orphaned-method.*\n", ""));
        nextVerdictWith("invalid: 1 deficiency");
    }

    @Test
    public void aJarThatJoinsAWildcardIsRead() throws IOException, InterruptedException {
        write(faulty);
        byte[] excluding = "metamodel.rules.exclude=orphaned-method".getBytes(UTF_8);
        Io.write(libraries.resolve("base-1.0.jar"), Io.jar(Map.of("application.properties", excluding)));
        watchInstead("--classpath", libraries + "/*");

        Io.write(libraries.resolve("base-0.9.jar"), Io.jar(Map.of("application.properties", new byte[0])));
        nextVerdictWith("invalid: 1 deficiency");
        Files.delete(libraries.resolve("base-0.9.jar"));
        nextVerdictWith("valid: no");
    }

    @Test
    public void aLibraryThatOnlyAManifestNamesIsWatchedAndNoJarStaysOpen() throws IOException, InterruptedException {
        write(faulty);
        byte[] excluding = "metamodel.rules.exclude=orphaned-method".getBytes(UTF_8);
        Path named = Io.write(libraries.resolve("named.jar"), Io.jar(Map.of("application.properties", excluding)));
        watchInstead(
                "--classpath", Io.write(libraries.resolve("first.jar"), Io.jar(Map.of(), "Class-Path: named.jar")));

        Io.write(named, Io.jar(Map.of("application.properties", new byte[0])));
        nextVerdictWith("invalid: 1 deficiency");

        Path descriptors = Path.of("/proc/" + process.pid() + "/fd");
        assumeTrue(Files.isDirectory(descriptors));
        assertThat(Stream.of(descriptors.toFile().listFiles()))
                .map(File::getCanonicalPath)
                .anyMatch(open -> open.endsWith(".jar"))
                .noneMatch(open -> open.startsWith(libraries.toString()));
    }

    @Test
    public void aConfigurationFileThatIsImportedFromElsewhereIsWatched() throws IOException {
        Path imported = Io.write(Io.scratch().resolve("imported.properties"), "metamodel.rules.error=malformed-layout");
        Io.write(config, "spring.config.import=file:" + imported);
        Io.write(folder.resolve("shop/Book.layout.xml"), "<grid>");
        while (!nextVerdict().contains("invalid: 1 deficiency")) {
            // Each of the writes may have a verdict of its own.
        }

        Io.write(imported, "");
        nextVerdictWith("valid: no");
    }

    @Test
    public void aBundleIsUpdatedWithItsFile() throws IOException, InterruptedException {
        Io.write(rules, Bundles.rule("9"));
        watchInstead("--bundle", rules);

        Io.write(rules, Bundles.rule("k"));
        nextVerdictWith("invalid: ");
    }

    /** The two variants have the same size. */
    @Test
    public void aClassWhoseTimeWasSetBackIsReadAgain() throws IOException {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("unix"));
        Path book = folder.resolve("shop/Book.class");
        Path replacement = Io.write(folder.resolveSibling("Book.class"), faulty.get("shop/Book.class"));
        Files.setLastModifiedTime(replacement, Files.getLastModifiedTime(book));
        Files.move(replacement, book, StandardCopyOption.ATOMIC_MOVE);
        assertThat(nextVerdict()).contains("invalid: 1 deficiency");
    }
}
