package itest.karaf;

import static org.assertj.core.api.Assertions.assertThat;

import itest.support.Built;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.Test;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.osgi.framework.Bundle;

/**
 * The kar of 1.1.0 is replaced by this one, by way of having both. The test uses the console alone, since its own
 * bundle would be stopped by a refresh if it imported the API.
 */
public class UpgradeIT extends KarafTest {
    private static final String VERSION = System.getProperty("itest.version");

    @Configuration
    public Option[] container() throws IOException {
        return karaf(repositoryOfScr());
    }

    private static Path currentKar() {
        return Built.target().resolve("bundles/metamodel.karaf.kar");
    }

    /** The stored kar has only this project's files, so it gets its libraries from the current one. */
    private static byte[] releasedKar() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream kar = new ZipOutputStream(bytes)) {
            copy(Built.target().resolve("../../cnf/released/metamodel.karaf-1.1.0.kar"), name -> true, kar);
            copy(currentKar(), name -> name.matches("repository/(org|com)/.*"), kar);
        }
        return bytes.toByteArray();
    }

    private static void copy(Path from, Predicate<String> wanted, ZipOutputStream to) throws IOException {
        try (ZipFile zip = new ZipFile(from.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (wanted.test(entry.getName())) {
                    to.putNextEntry(new ZipEntry(entry.getName()));
                    try (InputStream in = zip.getInputStream(entry)) {
                        in.transferTo(to);
                    }
                }
            }
        }
    }

    private static void installKar(String name, byte[] content) throws Exception {
        console("kar:install "
                + Files.write(home("data/" + name + ".kar"), content).toUri());
    }

    private static List<String> versionsOf(String name) {
        return Stream.of(context().getBundles())
                .filter(bundle -> name.equals(bundle.getSymbolicName()))
                .map(bundle -> bundle.getVersion().toString())
                .toList();
    }

    @Test
    public void theModelTheCommandsAndCompletionSurviveAnUpgrade() throws Exception {
        installKar("old", releasedKar());
        deploy("examples.library");
        String facts = console("metamodel:export facts");
        long factories = console("metamodel:factories")
                .lines()
                .filter(line -> line.contains("PropertyAccessors"))
                .count();
        assertThat(facts).contains("giveBack");

        installKar("new", Files.readAllBytes(currentKar()));
        assertThat(versionsOf("metamodel.core")).containsExactly("1.1.0", VERSION);
        assertThat(console("metamodel:status"))
                .contains("metamodel.facets.default 1.1.0 takes no part, since metamodel.facets.default " + VERSION)
                .doesNotContain("could not check", "invalid");
        assertThat(console("metamodel:factories").lines().filter(line -> line.contains("PropertyAccessors")))
                .hasSize((int) factories);

        console("kar:uninstall old");
        assertThat(versionsOf("metamodel.core")).containsExactly(VERSION);
        assertWorking(facts);

        for (String name : List.of("metamodel.shell", "metamodel.completion", "metamodel.core")) {
            Bundle bundle = bundle(name);
            bundle.stop();
            bundle.start();
            assertWorking(facts);
        }
    }

    private static void assertWorking(String facts) throws Exception {
        assertThat(console("metamodel:status")).contains("valid").doesNotContain("invalid", "problem", "takes no part");
        assertThat(console("metamodel:export facts")).isEqualTo(facts);
        assertThat(console("metamodel:spec Book")).contains("action giveBack()");
        assertThat(completions("metamodel:spec library.Me")).containsExactly("library.Member");
    }
}
