package metamodel.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import metamodel.api.Revision;
import metamodel.api.ValidationResult;
import metamodel.cli.embed.Embedded;
import metamodel.cli.embed.Refusal;
import metamodel.export.Report;
import org.jspecify.annotations.Nullable;

/** {@code validate --watch}: gives a verdict after each change, until the process is ended or its reader goes. */
final class Watch {
    private Watch() {}

    interface Reporter {
        Report on(Revision revision, Duration time);
    }

    interface Printer {
        /** The first verdict has no news. */
        void print(Report report, @Nullable News news) throws IOException;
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
        ValidationResult complete = null;
        ValidationResult last = null;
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
                ValidationResult now = report.result();
                printer.print(report, complete == null || last == null ? null : News.between(complete, last, now));
                Terminal.requireAReader();
                last = now;
                complete = now.problems().isEmpty() || complete == null ? now : complete;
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
}
