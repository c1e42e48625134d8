package conformance.cli;

import static conformance.cli.Manual.blocks;
import static org.assertj.core.api.Assertions.assertThat;

import conformance.Io;
import conformance.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.Test;

/** Runs the commands of the manual as they are printed. */
public class ManualTest {
    private static ProcessBuilder shell(Path folder, String commands) {
        return new ProcessBuilder("sh", "-ec", commands).directory(folder.toFile());
    }

    /** Runs the commands in a folder that looks like the root of a checkout. */
    private static Processes.Outcome runIn(Path checkout, String commands) throws IOException {
        for (String name : List.of("bin", "examples")) {
            Files.createSymbolicLink(checkout.resolve(name), Path.of(name).toAbsolutePath());
        }
        // Remove the symbolic links afterwards, or a tool that cleans this folder might follow them into the checkout.
        try {
            return Processes.run(shell(checkout, commands), "");
        } finally {
            Files.delete(checkout.resolve("bin"));
            Files.delete(checkout.resolve("examples"));
        }
    }

    @Test
    public void theExamplesOfTheReadmePrintWhatItShows() throws IOException {
        String page = Io.read(Path.of("README.md"));
        List<String> steps = blocks(page, "sh");
        assertThat(steps).hasSize(4);
        Path checkout = Io.scratch();
        Processes.Outcome check = runIn(checkout, steps.get(2));
        assertThat(check.exitCode()).isEqualTo(1);
        assertThat(check.out()).contains(blocks(page, "text").get(1));
        assertThat(runIn(checkout, steps.get(1)).requireSuccess().out())
                .containsSubsequence(blocks(page, "text").get(0), "invalid: 1 ", "\nvalid: ");
        runIn(checkout, steps.get(3)).requireSuccess();
        assertThat(checkout.resolve("target/model.html")).isNotEmptyFile();
    }

    @Test
    public void everyLinkLeadsToAFileAndAHeading() {
        List<Path> pages = new ArrayList<>(Io.files(Path.of("docs"), ".md"));
        pages.add(Path.of("README.md"));
        for (Path page : pages) {
            Pattern.compile("]\\(([\\w./-]*)(?:#([\\w-]+))?\\)")
                    .matcher(Io.read(page))
                    .results()
                    .forEach(link -> {
                        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                        assertThat(target).as("%s in %s", link.group(), page).exists();
                        if (link.group(2) != null) {
                            assertThat(Io.read(target).lines().filter(line -> line.startsWith("#")))
                                    .as("%s in %s", link.group(), page)
                                    .map(line -> line.toLowerCase(Locale.ROOT)
                                            .replaceAll("[^\\w -]", "")
                                            .strip()
                                            .replace(' ', '-'))
                                    .contains(link.group(2));
                        }
                    });
        }
    }

    @Test
    public void theCommandLinePageRuns() throws IOException {
        String page = Io.read(Path.of("docs/command-line.md"));
        Path checkout = Io.scratch();
        runIn(checkout, String.join("", blocks(page, "sh"))).requireSuccess();
        assertThat(checkout.resolve("target/known.txt"))
                .hasContent(Manual.block("command-line.md", "Baseline", "text"));
        assertThat(checkout.resolve("target/model.html")).isNotEmptyFile();
    }

    @Test
    public void theExtensionsPageLeadsFromAnEmptyFolderToAHotDeployedRule() throws Exception {
        String page = Io.read(Path.of("docs/extensions.md"));
        Path folder = Io.scratch();
        Pattern.compile("(?s)`(\\S+)`:\n\n```\\w+\n(.*?)```")
                .matcher(page)
                .results()
                .forEach(file -> Io.write(folder.resolve(file.group(1)), file.group(2)));
        List<String> steps = blocks(page, "sh");
        assertThat(steps).hasSize(4);
        Path root = Path.of("").toAbsolutePath();
        String terminal = steps.get(0) + "cd '" + folder + "'\n";
        Path retired = Domains.viewModel("Order", "@Deprecated(since = \"2\") public void fax() {}");

        try (Running first = new Running(shell(root, terminal + steps.get(1)))) {
            first.await("^valid: ");
            Processes.run(shell(root, terminal + steps.get(2)), "").requireSuccess();
            assertThat(first.await("^invalid: 1 "))
                    .contains(blocks(page, "text").get(0));
            first.type("metamodel:add '" + retired + "'\nmetamodel:explain 'Order#fax()'\n");
            first.await("retired: 2");
            Processes.run(shell(root, terminal + steps.get(3)), "").requireSuccess();
            first.await("^valid: ");
        }
    }
}
