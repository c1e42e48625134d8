package metamodel.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import metamodel.api.Revision;
import metamodel.api.ValidationResult;
import metamodel.api.Verdict;
import metamodel.cli.embed.Refusal;
import metamodel.cli.embed.Reports;
import metamodel.cli.embed.SourcePaths;
import metamodel.export.Report;
import metamodel.export.ReportFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code metamodel validate}. */
@Command(description = "Checks a domain. Exits 0 if it is valid, 1 on deficiencies, and 2 if it could not be checked.")
final class ValidateCommand implements Callable<Integer> {
    @Mixin
    private Options options = new Options();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text (the default), compiler, json, sarif or junit.")
    private ReportFormat format = ReportFormat.TEXT;

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Writes the report there, and not to standard output.")
    private @Nullable Path output;

    @Option(names = "--baseline", paramLabel = "FILE", description = "Lets the deficiencies that it lists pass.")
    private @Nullable Path baseline;

    @Option(names = "--write-baseline", description = "Writes the present deficiencies to the baseline file.")
    private boolean writeBaseline;

    @Option(
            names = "--source-root",
            paramLabel = "DIR",
            description =
                    "Where the sources are, for the paths in compiler and sarif; src/main/java is found without it.")
    private List<Path> sourceRoots = new ArrayList<>();

    @Option(
            names = "--watch",
            description = "Stays up, and checks again whenever classes, layout files or configuration change.")
    private boolean watch;

    @Option(
            names = "--changes-only",
            description = "With --watch: after the first verdict, prints only what came and went.")
    private boolean changesOnly;

    @Parameters(
            paramLabel = "INPUT",
            description = "The domain: jars, wars, folders of classes, or the root of a built project.")
    private List<Path> inputs = new ArrayList<>();

    @Override
    public Integer call() throws InterruptedException, IOException {
        List<Path> baselines = Stream.ofNullable(baseline).toList();
        Reports reports = new Reports(baselines, writeBaseline);
        if (watch && writeBaseline) {
            throw new Refusal(
                    "--watch would take each new deficiency into the baseline; write it once, without --watch");
        }
        if (changesOnly && (!watch || format != ReportFormat.TEXT || output != null)) {
            throw new Refusal("--changes-only needs --watch, with text on standard output");
        }
        if (watch) {
            Watch.run(
                    options,
                    inputs,
                    baselines,
                    output,
                    (revision, time) -> reportOn(revision, time, new Reports(baselines, false)),
                    this::printWithNews);
        }
        return print(reportOn(options.check(inputs), Terminal.uptime(), reports));
    }

    private Report reportOn(Revision revision, Duration time, Reports reports) {
        SourcePaths sources = SourcePaths.around(revision, sourceRoots, inputs);
        return reports.on(revision, time, format == ReportFormat.COMPILER ? sources.absolute() : sources);
    }

    private void printWithNews(Report report, @Nullable News news) throws IOException {
        if (format == ReportFormat.COMPILER && output == null) {
            printLines(List.of("metamodel: new verdict")); // an editor clears its findings at this line
            print(report);
        } else if (news == null) {
            print(report);
        } else if (format != ReportFormat.TEXT || output != null) {
            news.headlines().forEach(Terminal::printToStderr);
            print(report);
        } else if (changesOnly) {
            Terminal.printProblems(
                    new ValidationResult(List.of(), report.result().problems(), news.notices()));
            printLines(news.lines());
            printLines(news.otherVerdict() ? List.of(report.summary()) : List.of());
        } else {
            // On a terminal the top scrolls away, and a script looks for the verdict in the last line.
            boolean terminal = Terminal.isInteractive();
            printLines(terminal ? List.of() : news.headlines());
            print(report);
            printLines(terminal ? news.lines() : List.of());
        }
    }

    private static void printLines(List<String> lines) throws IOException {
        Terminal.write(
                null, out -> out.write(lines.stream().map(line -> line + "\n").collect(Collectors.joining())));
    }

    /** Returns the exit code. */
    private int print(Report report) throws IOException {
        ValidationResult result = report.result();
        boolean checked = Terminal.printProblems(result);
        if (checked
                || watch
                || format != ReportFormat.TEXT
                || output != null
                || !result.deficiencies().isEmpty()) {
            boolean coloured = format == ReportFormat.TEXT && output == null && Terminal.takesColour();
            Terminal.write(output, out -> (coloured ? ReportFormat.COLOURED_TEXT : format).write(report, out));
        }
        if (output != null) {
            Terminal.printToStderr(report.summary());
        }
        return !checked ? Main.TROUBLE : result.verdict() == Verdict.VALID ? Main.OK : Main.FOUND;
    }
}
