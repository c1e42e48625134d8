package metamodel.maven;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import metamodel.api.PlainDomain;
import metamodel.api.Revision;
import metamodel.api.spi.Names;
import metamodel.cli.embed.FailOn;
import metamodel.cli.embed.Refusal;
import metamodel.cli.embed.TextFiles;
import metamodel.export.Changes;
import metamodel.export.DiffFormat;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.jspecify.annotations.Nullable;

/** Compares the application's model with that of a released version of the same artifacts. */
@Mojo(
        name = "diff",
        defaultPhase = LifecyclePhase.PROCESS_CLASSES,
        requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
        threadSafe = true)
public final class DiffMojo extends ModelMojo {
    private static final Map<DiffFormat, String> FILES =
            Map.of(DiffFormat.TEXT, "diff.txt", DiffFormat.MARKDOWN, "diff.md", DiffFormat.JSON, "diff.json");

    /** The version to compare with. By default it is the last release before the module's own version. */
    @Parameter(property = "metamodel.since")
    private @Nullable String since;

    /** Which changes fail the build: any, breaking or never. */
    @Parameter(property = "metamodel.failOn", defaultValue = "never")
    private String failOn = "never";

    @Override
    void checkParameters() {
        if (!failOn.matches("any|breaking|never")) {
            throw new Refusal("failOn is any, breaking or never, not '" + failOn + "'");
        }
    }

    @Override
    void run(Subject subject) throws MojoFailureException, InterruptedException {
        requireComplete(subject.revision().getValidationResult());
        Artifact main = new DefaultArtifact(
                project.getGroupId(),
                project.getArtifactId(),
                project.getArtifact().getArtifactHandler().getExtension(),
                project.getVersion());
        String version = Optional.ofNullable(since)
                .or(() -> repository().releaseBefore(main))
                .orElseThrow(() -> new Refusal("the repositories list no release of " + project.getArtifactId()
                        + " before " + project.getVersion() + "; name one with -Dmetamodel.since"));
        if (version.equals(project.getVersion())) {
            throw new Refusal(
                    "the version " + version + " is the one being built; name an earlier one with -Dmetamodel.since");
        }
        Revision earlier = subject.checks().of(released(main.setVersion(version), subject), subject.settings());
        if (!earlier.getValidationResult().problems().isEmpty()) {
            throw new Refusal("could not check version " + version + ": "
                    + String.join("; ", earlier.getValidationResult().problems()));
        }
        Changes changes = Changes.between(earlier, subject.revision());
        FILES.forEach((format, name) ->
                TextFiles.write(outputDirectory.toPath().resolve(name), out -> format.write(changes, out)));
        changes.toString().lines().forEach(getLog()::info);
        String summary = "changes since " + version + ": " + changes.count() + ", of which " + changes.countBreaking()
                + " breaking";
        if (FailOn.valueOf(failOn.toUpperCase(Locale.ROOT)).fails(changes)) {
            throw new MojoFailureException("not as it was; " + summary);
        }
        getLog().info(Names.capitalize(summary) + "; see "
                + outputDirectory.toPath().resolve("diff.md"));
    }

    /** The modules are those of today's domain, and any others that were released along with the main one. */
    private PlainDomain released(Artifact main, Subject subject) {
        if (repository().find(main).isEmpty()) {
            throw new Refusal(
                    "the repositories do not have " + main + "; name a released version with -Dmetamodel.since");
        }
        Repository.Resolved all = repository().asItWasBuilt(main);
        if (!all.missing().isEmpty()) {
            throw new Refusal(
                    "these dependencies of " + main + " cannot be resolved: " + String.join(", ", all.missing()));
        }
        Set<String> present = new HashSet<>();
        Set<String> ofDomain = new HashSet<>(Set.of(main.getGroupId() + ":" + main.getArtifactId()));
        project.getArtifacts().forEach(each -> {
            present.add(each.getGroupId() + ":" + each.getArtifactId());
            if (subject.domain().inputs().contains(each.getFile().toPath())
                    || subject.modules().stream().anyMatch(module -> Domains.isOf(each, module.project))) {
                ofDomain.add(each.getGroupId() + ":" + each.getArtifactId());
            }
        });
        Predicate<Artifact> isDropped = each -> !present.contains(each.getGroupId() + ":" + each.getArtifactId())
                && each.getGroupId().equals(main.getGroupId())
                && each.getBaseVersion().equals(main.getBaseVersion());
        List<Path> inputs = all.artifacts().stream()
                .filter(each ->
                        ofDomain.contains(each.getGroupId() + ":" + each.getArtifactId()) || isDropped.test(each))
                .map(each -> each.getFile().toPath())
                .toList();
        return new PlainDomain(
                inputs.stream().map(this::ownClassesOf).toList(),
                all.jars().stream().filter(jar -> !inputs.contains(jar)).toList(),
                List.of());
    }

    /** A Spring Boot jar or a war would bring in nested modules that today's domain may leave out. */
    private Path ownClassesOf(Path archive) {
        try (FileSystem zip = FileSystems.newFileSystem(archive)) {
            Optional<Path> classes = Stream.of("/BOOT-INF/classes", "/WEB-INF/classes")
                    .map(zip::getPath)
                    .filter(Files::isDirectory)
                    .findFirst();
            if (classes.isEmpty()) {
                return archive;
            }
            Path plain = Files.createDirectories(outputDirectory.toPath())
                    .resolve("classes-of-" + archive.getFileName() + ".jar");
            try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(plain));
                    Stream<Path> files = Files.walk(classes.get())) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    out.putNextEntry(new ZipEntry(classes.get().relativize(file).toString()));
                    Files.copy(file, out);
                }
            }
            return plain;
        } catch (IOException e) {
            throw new Refusal(archive, e);
        }
    }
}
