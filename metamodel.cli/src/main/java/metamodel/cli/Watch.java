package metamodel.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import metamodel.api.Revision;
import metamodel.api.ValidationResult;
import metamodel.cli.embed.Embedded;
import metamodel.cli.embed.Refusal;
import metamodel.export.Report;
import metamodel.export.Views;

/** {@code validate --watch}: gives a verdict after each change, until the process is ended. */
final class Watch {
    /** Tells the runtime that nobody holds an earlier revision, so that it may update the classes in place. */
    private static final String SOLE_CLIENT = "metamodel.sole-client";

    private Watch() {}

    interface Reporter {
        Report on(Revision revision, Duration time);
    }

    interface Printer {
        void print(Report report, List<String> news) throws IOException;
    }

    static void run(Options options, List<Path> inputs, Reporter reporter, Printer printer)
            throws IOException, InterruptedException {
        if (inputs.isEmpty()) {
            throw new Refusal("name the domain to watch: a jar, a folder of classes, or a built project");
        }
        FileChanges files = new FileChanges(options.filesOf(inputs));
        Embedded framework = options.prepare(inputs, Installation::forChecks);
        options.readAgain(Map.of(SOLE_CLIENT, true));
        framework.start();
        Set<String> known = null;
        long start = Main.STARTED;
        while (true) {
            Revision revision = framework.revision();
            // Files that changed while they were read may have been seen half written.
            if (files.isCurrent()) {
                Report report =
                        reporter.on(revision, Duration.ofMillis(Math.max(1, (System.nanoTime() - start) / 1_000_000)));
                Set<String> found = findingsOf(report.result());
                printer.print(
                        report, // What could not be checked has not gone.
                        known == null || !report.result().problems().isEmpty() ? List.of() : news(known, found));
                known = report.result().problems().isEmpty() || known == null ? found : known;
            }
            files.awaitChange();
            start = System.nanoTime();
            options.readAgain(Map.of(SOLE_CLIENT, !framework.hasOtherClients()));
        }
    }

    /** Lines are left out, since any edit moves them. */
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
