package metamodel.maven;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import metamodel.api.Revision;
import metamodel.cli.embed.Refusal;
import metamodel.cli.embed.TextFiles;
import metamodel.export.ModelFormat;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Writes the model of the module's domain, whether or not it has deficiencies. */
@Mojo(
        name = "export",
        defaultPhase = LifecyclePhase.PROCESS_CLASSES,
        requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
        threadSafe = true)
public final class ExportMojo extends ModelMojo {
    private static final Map<String, String> SUFFIXES =
            Map.of("facts", "facts", "json", "json", "mermaid", "mmd", "plantuml", "puml", "html", "html");

    /** One of facts, json, mermaid, plantuml and html. */
    @Parameter(property = "metamodel.format", defaultValue = "html")
    private String format = "html";

    /** Only the types of these packages and their subpackages. */
    @Parameter(property = "metamodel.packages")
    private List<String> packages = List.of();

    @Override
    void checkParameters() {
        if (!SUFFIXES.containsKey(format)) {
            throw new Refusal("the formats are facts, json, mermaid, plantuml and html, not '" + format + "'");
        }
    }

    @Override
    void run(Subject subject) {
        Revision revision = subject.revision();
        Path file = outputDirectory.toPath().resolve("model." + SUFFIXES.get(format));
        requireComplete(revision.getValidationResult());
        TextFiles.write(
                file,
                out -> ModelFormat.valueOf(format.toUpperCase(Locale.ROOT)).write(revision, packages, out));
        getLog().info("Wrote " + file);
    }
}
