package conformance.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import conformance.Io;
import conformance.Processes.Outcome;
import java.nio.file.Path;
import metamodel.cli.embed.Baseline;
import org.junit.Test;

public class BaselineTest {
    private static final Path DOMAIN = Domains.withOrphan();
    private final Path file = Io.scratch().resolve("known.txt");

    @Test
    public void knownDeficienciesPassWhereverTheyMoveAndNewOnesFail() {
        Cli.run("validate", "--baseline", file, "--write-baseline", DOMAIN).requireSuccess();
        String written = Io.read(file);
        assertThat(written).endsWith("\nmetamodel-baseline 1\norphaned-method shop.Order#hideNumbr()\n");

        Path later = Domains.viewModel(
                "Order",
                "\n\n\npublic boolean hideNumbr() { return true; } public boolean hideMore() { return true; }");
        Outcome outcome = Cli.run("validate", "--baseline", file, later);
        assertThat(outcome.exitCode()).isEqualTo(1);
        assertThat(outcome.out())
                .contains("hideMore", "1 deficiency, 1 in the baseline")
                .doesNotContain("hideNumbr");
        assertThat(file).hasContent(written);
    }

    @Test
    public void aFixedEntryIsMentionedAndPasses() {
        Io.write(file, "metamodel-baseline 1\norphaned-method shop.Order#hideNumbr()\n");
        assertThat(Cli.run("validate", "--baseline", file, Cli.LIBRARY)
                        .requireSuccess()
                        .err())
                .contains("fixed", "shop.Order#hideNumbr()");
    }

    @Test
    public void aMissingBaselineIsRefusedAndNotMade() {
        Cli.assertRefused(Cli.run("validate", "--baseline", file, DOMAIN), "no such baseline", "--write-baseline");
        assertThat(file).doesNotExist();
    }

    @Test
    public void anIncompleteCheckDoesNotReplaceTheBaseline() {
        Io.write(file, "earlier");
        Cli.assertRefused(Cli.run("validate", "--baseline", file, "--write-baseline", Io.scratch()), "could not check");
        assertThat(file).hasContent("earlier");
    }

    @Test
    public void aLaterFormatAndAMergeConflictAreRefused() {
        assertThatThrownBy(() -> Baseline.read(Io.write(file, "metamodel-baseline 2\n")))
                .hasMessageContaining("its format is 2");
        assertThatThrownBy(() -> Baseline.read(Io.write(file, "metamodel-baseline 1\n<<<<<<< HEAD\n")))
                .hasMessageContaining("known.txt:2");
    }
}
