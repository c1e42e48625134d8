package metamodel.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import metamodel.api.Verdict;
import metamodel.api.spec.Deficiency;
import metamodel.api.spi.Names;
import metamodel.cli.embed.Refusal;
import metamodel.cli.embed.Reports;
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

    /** A file of known deficiencies, which do not fail the build. */
    @Parameter(property = "metamodel.baseline")
    private @Nullable File baseline;

    /** Writes the present deficiencies to the baseline. */
    @Parameter(property = "metamodel.writeBaseline")
    private boolean writeBaseline;

    @Override
    void checkParameters() {
        reports.forEach(ValidateMojo::outputOf);
    }

    @Override
    void run(Subject subject) throws MojoFailureException {
        Report report = new Reports(baselinesOf(subject.modules()), writeBaseline)
                .on(subject.revision(), subject.elapsed(), subject.sources());
        reports.stream()
                .map(ValidateMojo::outputOf)
                .forEach(output -> TextFiles.write(
                        outputDirectory.toPath().resolve(output.file()),
                        out -> output.format().write(report, out)));
        report.result().deficiencies().forEach(this::log);
        if (!report.basis().isEmpty()) {
            getLog().info(Views.plain(Names.capitalize(String.join("; ", report.basis()))));
        }
        requireComplete(report.result());
        if (report.result().verdict() != Verdict.VALID) {
            throw new MojoFailureException(report.summary());
        }
        getLog().info(report.summary());
    }

    /**
     * Returns the baseline files of all the application's modules, since a deficiency in any of them is accepted. A new
     * baseline is written to the main module only.
     */
    private List<Path> baselinesOf(List<ModelMojo> modules) {
        List<Path> present = modules.stream()
                .flatMap(module -> Stream.ofNullable(((ValidateMojo) module).baseline))
                .filter(File::exists)
                .map(File::toPath)
                .distinct()
                .toList();
        return writeBaseline || present.isEmpty()
                ? Stream.ofNullable(baseline).map(File::toPath).toList()
                : present;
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
