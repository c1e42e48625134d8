package metamodel.maven;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import metamodel.api.PlainDomain;
import metamodel.cli.embed.Refusal;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.project.MavenProject;

/** Divides a module's classes and dependencies into domain and class path. */
final class Domains {
    private Domains() {}

    static PlainDomain of(MavenProject project, List<String> patterns) {
        List<Artifact> dependencies = project.getArtifacts().stream()
                .filter(each -> each.getArtifactHandler().isAddedToClasspath())
                .toList();
        List<Path> inputs = new ArrayList<>(List.of(Path.of(project.getBuild().getOutputDirectory())));
        for (String pattern : patterns) {
            List<Artifact> matching =
                    dependencies.stream().filter(each -> matches(pattern, each)).toList();
            if (matching.isEmpty()) {
                throw new Refusal("the domain '" + pattern + "' matches no dependency of " + project.getArtifactId()
                        + "; write groupId:artifactId, and declare a sibling module as a dependency");
            }
            inputs.addAll(filesOf(matching));
        }
        // A module without sources has no folder of classes.
        List<Path> present = inputs.stream().distinct().filter(Files::exists).toList();
        if (present.isEmpty()) {
            throw new Refusal(project.getArtifactId() + " has no classes; compile it first, or set metamodel.skip");
        }
        return new PlainDomain(
                present,
                filesOf(dependencies).stream()
                        .filter(file -> Files.exists(file) && !present.contains(file))
                        .toList(),
                List.of());
    }

    private static List<Path> filesOf(List<Artifact> artifacts) {
        return artifacts.stream().map(each -> each.getFile().toPath()).toList();
    }

    private static boolean matches(String pattern, Artifact artifact) {
        return (artifact.getGroupId() + ":" + artifact.getArtifactId())
                .matches(Stream.of(pattern.strip().split("\\*", -1))
                        .map(Pattern::quote)
                        .collect(Collectors.joining(".*")));
    }
}
