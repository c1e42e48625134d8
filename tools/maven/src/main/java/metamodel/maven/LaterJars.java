package metamodel.maven;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import metamodel.cli.upgrade.Upgrade;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.graph.Dependency;

/** Works out the class path that a module would have with its framework's modules at a later version. */
final class LaterJars {
    private static final Pattern FRAMEWORK = Pattern.compile("org\\.apache\\.(isis|causeway)[.:].*");

    private final Repository repository;
    private final String family;
    private final String version;

    /** @param release such as {@code causeway-3.4.0} */
    LaterJars(Repository repository, String release) {
        this.repository = repository;
        family = release.substring(0, release.indexOf('-'));
        version = release.substring(release.indexOf('-') + 1);
    }

    /** @param own the application's own jars and folders */
    Upgrade.Target of(MavenProject project, List<Path> own) {
        List<Artifact> present = project.getArtifacts().stream()
                .filter(each -> !Artifact.SCOPE_TEST.equals(each.getScope()))
                .toList();
        List<Dependency> roots = new ArrayList<>();
        Set<String> lost = new LinkedHashSet<>();
        // Maven lists an artifact before those that it brings, which stand in for it if it has no later version.
        for (Artifact artifact : present) {
            if (FRAMEWORK.matcher(artifact.getId()).matches()
                    && frameworkAbove(artifact).allMatch(lost::contains)) {
                repository
                        .find(laterVersionOf(artifact))
                        .ifPresentOrElse(
                                found -> roots.add(new Dependency(found, "compile")), () -> lost.add(artifact.getId()));
            }
        }
        Repository.Resolved later =
                roots.isEmpty() ? new Repository.Resolved(List.of(), List.of()) : repository.withDependencies(roots);
        List<String> remarks = new ArrayList<>();
        if (!roots.isEmpty() && !lost.isEmpty()) {
            remarks.add("These modules, which the repositories do not have at " + version
                    + "; they may be gone or renamed: "
                    + lost.stream().map(id -> id.split(":", -1)[1]).collect(Collectors.joining(", ")));
        }
        if (!later.missing().isEmpty()) {
            remarks.add("These dependencies, which could not be resolved: " + String.join(", ", later.missing()));
        }
        return new Upgrade.Target(
                family + "-" + version,
                roots.isEmpty()
                        ? List.of()
                        : Stream.concat(later.jars().stream(), declaredApart(present, later, own))
                                .toList(),
                "the repositories have none of the application's modules at " + version,
                remarks);
    }

    private static Stream<String> frameworkAbove(Artifact artifact) {
        List<String> trail = artifact.getDependencyTrail();
        return trail.subList(1, trail.size() - 1).stream()
                .filter(id -> FRAMEWORK.matcher(id).matches());
    }

    private DefaultArtifact laterVersionOf(Artifact artifact) {
        return new DefaultArtifact(
                artifact.getGroupId().replace("isis", family),
                artifact.getArtifactId().replace("isis", family),
                artifact.getClassifier(),
                artifact.getArtifactHandler().getExtension(),
                version);
    }

    /** Returns the libraries that the application has asked for itself, unless the framework now brings them. */
    private static Stream<Path> declaredApart(List<Artifact> present, Repository.Resolved later, List<Path> own) {
        Set<String> brought = later.artifacts().stream()
                .map(each -> each.getGroupId() + ":" + each.getArtifactId())
                .collect(Collectors.toSet());
        return present.stream()
                .filter(each -> Domains.isAtRunTime(each)
                        && !FRAMEWORK.matcher(each.getId()).matches())
                .filter(each -> frameworkAbove(each).findAny().isEmpty()
                        && !brought.contains(each.getGroupId() + ":" + each.getArtifactId()))
                .map(each -> each.getFile().toPath())
                .filter(file -> Files.exists(file) && !own.contains(file));
    }
}
