package metamodel.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import metamodel.api.PlainDomain;
import metamodel.api.Revision;
import metamodel.api.spec.Settings;
import metamodel.cli.embed.Checks;
import metamodel.cli.embed.FailOn;
import metamodel.export.Changes;
import metamodel.export.DiffFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code metamodel diff}. */
@Command(
        description = "Lists what differs between two builds of a domain, and marks what breaks stored data or clients."
                + " Exits 0 if nothing differs, 1 if something does, and 2 on trouble.")
final class DiffCommand implements Callable<Integer> {
    @Mixin
    private Options options = new Options();

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default), markdown or json.")
    private DiffFormat format = DiffFormat.TEXT;

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Writes the changes there, and not to standard output.")
    private @Nullable Path output;

    @Option(
            names = "--fail-on",
            paramLabel = "CHANGES",
            description = "Which changes give exit 1: any (the default), breaking or never.")
    private FailOn failOn = FailOn.ANY;

    @Parameters(
            index = "0",
            paramLabel = "OLD",
            description = "The earlier build: a jar, war or folder, or several joined as in a class path.")
    private String earlierBuild = "";

    @Parameters(index = "1", paramLabel = "NEW", description = "The later build.")
    private String laterBuild = "";

    @Override
    public Integer call() throws InterruptedException, IOException {
        PlainDomain earlierDomain = domainOf(earlierBuild);
        PlainDomain laterDomain = domainOf(laterBuild);
        Settings settings = options.settings();
        Checks checks = options.checks();
        Revision earlier = checks.of(earlierDomain, settings);
        Revision later = checks.of(laterDomain, settings);
        if (!Terminal.printProblems(earlier.getValidationResult())
                || !Terminal.printProblems(later.getValidationResult())) {
            return Main.TROUBLE;
        }
        Changes changes = Changes.between(earlier, later);
        Terminal.write(output, out -> format.write(changes, out));
        return failOn.fails(changes) ? Main.FOUND : Main.OK;
    }

    private PlainDomain domainOf(String build) {
        return options.domainOf(
                Files.exists(Path.of(build))
                        ? List.of(Path.of(build))
                        : Stream.of(build.split(File.pathSeparator, -1))
                                .map(Path::of)
                                .toList());
    }
}
