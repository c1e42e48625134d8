package metamodel.cli.embed;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.UnaryOperator;
import metamodel.api.Revision;
import metamodel.api.ValidationResult;
import metamodel.export.Report;
import org.jspecify.annotations.Nullable;

/** Turns a revision into the report of a check, with or without a baseline. */
public final class Reports {
    private final @Nullable Path baselineFile;
    private final @Nullable Baseline known;

    /**
     * Reads the baselines now, unless the first is to be written, so that a bad one is refused before the work is done.
     */
    public Reports(List<Path> baselineFiles, boolean write) {
        if (write && baselineFiles.isEmpty()) {
            throw new Refusal("to write a baseline, name its file too");
        }
        this.baselineFile = baselineFiles.isEmpty() ? null : baselineFiles.get(0);
        this.known = write
                ? null
                : baselineFiles.stream()
                        .map(Baseline::read)
                        .reduce(Baseline::and)
                        .orElse(null);
    }

    /**
     * Makes the report, and writes the baseline if that was asked for. A check with problems writes none, since it may
     * have missed deficiencies.
     */
    public Report on(Revision revision, Duration elapsed, UnaryOperator<String> sources) {
        ValidationResult all = revision.getValidationResult();
        Baseline baseline = known;
        if (baselineFile != null && baseline == null && all.problems().isEmpty()) {
            baseline = Baseline.of(all);
            baseline.write(baselineFile);
        }
        ValidationResult result = baseline == null ? all : baseline.applyTo(all);
        return new Report(
                revision,
                result,
                all.deficiencies().size() - result.deficiencies().size(),
                elapsed,
                sources);
    }
}
