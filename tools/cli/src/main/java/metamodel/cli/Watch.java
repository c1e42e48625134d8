package metamodel.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import metamodel.api.Revision;
import metamodel.api.ValidationResult;
import metamodel.cli.embed.Embedded;
import metamodel.cli.embed.Refusal;
import metamodel.export.Report;
import metamodel.export.Views;
import org.jspecify.annotations.Nullable;

/** {@code validate --watch}: gives a verdict after each change, until the process is ended or its reader goes. */
final class Watch {
    private Watch() {}

    interface Reporter {
        Report on(Revision revision, Duration time);
    }

    interface Printer {
        void print(Report report, List<String> news) throws IOException;
    }

    /**
     * @param further what the reporter reads
     * @param output the report file, which must not set off another check if it lies among the inputs
     */
    static void run(
            Options options,
            List<Path> inputs,
            List<Path> further,
            @Nullable Path output,
            Reporter reporter,
            Printer printer)
            throws IOException, InterruptedException {
        if (inputs.isEmpty()) {
            throw new Refusal("name the domain to watch: a jar, a folder of classes, or a built project");
        }
        FileChanges files = new FileChanges(
                () -> Stream.concat(options.ownFiles().stream(), further.stream())
                        .toList(),
                output == null ? Set.of() : Set.of(output.toAbsolutePath().normalize()));
        Embedded framework = options.prepare(inputs, Installation::forChecks);
        Set<Path> changed = new HashSet<>();
        options.readAgain(framework, inputs, changed);
        framework.start();
        Set<String> known = null;
        Refusal trouble = null;
        long start = Main.STARTED;
        while (true) {
            Revision revision = framework.revision();
            Duration time = Duration.ofMillis(Math.max(1, (System.nanoTime() - start) / 1_000_000));
            Report report = trouble == null ? reportOn(revision, time, reporter) : unchecked(revision, time, trouble);
            // A build that failed outright does not say what it read.
            files.follow(revision.getSources().isEmpty() ? inputs : revision.getSources());
            // Files that changed while they were read may have been seen half written.
            if (files.haveBeenLeftAlone()) {
                Set<String> found = findingsOf(report.result());
                // An incomplete check misses deficiencies, and those must not be announced as fixed.
                boolean complete = report.result().problems().isEmpty();
                printer.print(report, known != null && complete ? news(known, found) : List.of());
                Terminal.requireAReader();
                known = complete || known == null ? found : known;
            }
            changed.addAll(files.awaitChange());
            start = System.nanoTime();
            try {
                trouble = null;
                options.readAgain(framework, inputs, changed);
                changed.clear();
            } catch (Refusal e) {
                trouble = e;
            }
        }
    }

    private static Report reportOn(Revision revision, Duration time, Reporter reporter) {
        try {
            return reporter.on(revision, time);
        } catch (Refusal e) {
            return unchecked(revision, time, e);
        }
    }

    /** What would end a single check is only this round's verdict, since the file may be half written. */
    private static Report unchecked(Revision revision, Duration time, Refusal cause) {
        ValidationResult result =
                new ValidationResult(List.of(), List.of(String.valueOf(cause.getMessage())), List.of());
        return new Report(revision, result, 0, time, UnaryOperator.identity());
    }

    /** Findings are compared without their line numbers, which any edit moves. */
    private static Set<String> findingsOf(ValidationResult result) {
        return result.deficiencies().stream()
                .map(each -> (each.isError() ? "" : "warning: ") + each.ruleId() + ": "
                        + each.describe().lines().findFirst().orElse(""))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static List<String> news(Set<String> before, Set<String> after) {
        return Stream.concat(
                        after.stream().filter(each -> !before.contains(each)).map(each -> "+ " + each),
                        before.stream().filter(each -> !after.contains(each)).map(each -> "- " + each))
                .map(Views::plain)
                .toList();
    }
}
