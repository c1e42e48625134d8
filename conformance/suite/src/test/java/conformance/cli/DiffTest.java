package conformance.cli;

import static org.assertj.core.api.Assertions.assertThat;

import conformance.Io;
import conformance.Processes.Outcome;
import java.nio.file.Path;
import org.junit.Test;

public class DiffTest {
    private static final Path OLD = Domains.viewModel("Order", "public void cancel() {}");

    @Test
    public void equalBuildsInDifferentPlacesDoNotDiffer() {
        Path jar = Io.write(Io.scratch().resolve("shop.jar"), Io.jar(Io.entries(OLD, "")));
        assertThat(Cli.run("diff", OLD, jar).requireSuccess().out()).isEmpty();
    }

    @Test
    public void aDifferenceIsShownAndExitsWithOne() {
        Outcome outcome = Cli.run("diff", OLD, Domains.viewModel("Order", ""));
        assertThat(outcome.exitCode()).isEqualTo(1);
        assertThat(outcome.out()).contains("Order#cancel()", "BREAKING: a member is removed");
    }

    @Test
    public void theManualShowsWhatIsPrinted() {
        Path before = Domains.viewModel(
                "Order", "@Property(maxLength = 40) public String getCode() { return null; } public void cancel() {}");
        Path after = Domains.viewModel(
                "Order",
                "@Property(maxLength = 80) public String getCode() { return null; } public void ship(String by) {}");
        assertThat(Cli.run("diff", "--fail-on", "never", before, after)
                        .requireSuccess()
                        .out())
                .isEqualTo(Manual.block("review.md", "What a change does to the model", "text"));
        Outcome comment = Cli.run("diff", "--format", "markdown", "--fail-on", "breaking", before, after);
        assertThat(comment.out()).isEqualTo(Manual.block("review.md", "In a pull request", "markdown"));
        assertThat(comment.exitCode()).isEqualTo(1);
    }

    @Test
    public void aCompatibleChangeNeedNotFail() {
        Path more = Domains.viewModel("Order", "public void cancel() {} public void ship() {}");
        Outcome outcome = Cli.run("diff", "--fail-on", "breaking", "--format", "json", OLD, more);
        assertThat(Cli.json(outcome.requireSuccess().out()).get("changes")).hasSize(1);
    }

    @Test
    public void aBuildThatCannotBeReadIsTrouble() {
        Cli.assertRefused(Cli.run("diff", OLD, "missing.jar"), "missing.jar");
        Cli.assertRefused(Cli.run("diff", OLD, Io.scratch()), "could not check");
    }
}
