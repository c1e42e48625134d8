package metamodel.maven;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import metamodel.api.PlainDomain;
import metamodel.api.Verdict;
import metamodel.api.spec.Deficiency;
import metamodel.cli.embed.Embedded;
import metamodel.cli.embed.Refusal;
import metamodel.cli.embed.Reports;
import metamodel.cli.embed.SourcePaths;
import metamodel.cli.embed.TextFiles;
import metamodel.export.Report;
import metamodel.export.ReportFormat;
import metamodel.export.Views;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/** Checks the module's domain, and fails the build on a deficiency. */
@Mojo(
        name = "validate",
        defaultPhase = LifecyclePhase.PROCESS_CLASSES,
        requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
        threadSafe = true)
public final class ValidateMojo extends ModelMojo {
    private record Output(ReportFormat format, String file) {}

    private static final Map<String, Output> OUTPUTS = Map.of(
            "text", new Output(ReportFormat.TEXT, "report.txt"),
            "json", new Output(ReportFormat.JSON, "report.json"),
            "sarif", new Output(ReportFormat.SARIF, "report.sarif"),
            "junit", new Output(ReportFormat.JUNIT, "report.xml"));

    /** Reports to write besides the log: text, json, sarif or junit. */
    @Parameter(property = "metamodel.reports")
    private List<String> reports = List.of();

    /** A file of known deficiencies, which pass. */
    @Parameter(property = "metamodel.baseline")
    private @Nullable File baseline;

    /** Writes the present deficiencies to the baseline. */
    @Parameter(property = "metamodel.writeBaseline")
    private boolean writeBaseline;

    @Override
    void run(PlainDomain domain) throws MojoFailureException, InterruptedException {
        long started = System.nanoTime();
        List<Output> outputs = reports.stream().map(ValidateMojo::outputOf).toList();
        Reports reporter = new Reports(baseline == null ? null : baseline.toPath(), writeBaseline);
        SourcePaths sources = new SourcePaths(
                project.getCompileSourceRoots().stream().map(Path::of).toList(), domain.inputs());
        try (Embedded framework = start(domain)) {
            Report report = reporter.on(framework.revision(), Duration.ofNanos(System.nanoTime() - started), sources);
            outputs.forEach(output -> TextFiles.write(
                    outputDirectory.toPath().resolve(output.file()),
                    out -> output.format().write(report, out)));
            report.result().deficiencies().forEach(this::log);
            if (!report.revision().getModelName().isEmpty()) {
                getLog().info("Checked as "
                        + Views.plain(report.revision().getRelease().describe()));
            }
            requireComplete(report.result());
            if (report.result().verdict() != Verdict.VALID) {
                throw new MojoFailureException(report.summary());
            }
            getLog().info(report.summary());
        }
    }

    private static Output outputOf(String name) {
        Output output = OUTPUTS.get(name.strip());
        if (output == null) {
            throw new Refusal("the reports are text, json, sarif and junit, not '" + name + "'");
        }
        return output;
    }

    private void log(Deficiency deficiency) {
        for (String line : deficiency.toString().split("\n", -1)) {
            if (deficiency.isError()) {
                getLog().error(Views.plain(line));
            } else {
                getLog().warn(Views.plain(line));
            }
        }
    }
}
