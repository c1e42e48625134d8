package metamodel.maven;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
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
        if (roots.isEmpty()) {
            return targetWith(List.of(), List.of());
        }
        List<Artifact> apart = present.stream()
                .filter(each -> Domains.isAtRunTime(each)
                        && !FRAMEWORK.matcher(each.getId()).matches())
                .filter(each -> frameworkAbove(each).findAny().isEmpty()
                        && each.getFile().isFile()
                        && !own.contains(each.getFile().toPath()))
                .toList();
        // The application's own choice of Spring Boot's libraries moves on with the Spring Boot of the framework.
        Map<String, String> managed = repository.versionsManagedBy(roots.get(0).getArtifact());
        apart.stream()
                .filter(each -> managed.containsKey(keyOf(each)))
                .map(each -> new DefaultArtifact(
                        each.getGroupId(), each.getArtifactId(), each.getClassifier(), "jar", managed.get(keyOf(each))))
                .forEach(each -> repository.find(each).ifPresent(found -> roots.add(new Dependency(found, "compile"))));
        Repository.Resolved later = repository.withDependencies(roots);
        Set<String> brought = later.artifacts().stream()
                .map(each -> each.getGroupId() + ":" + each.getArtifactId())
                .collect(Collectors.toSet());
        List<Artifact> kept =
                apart.stream().filter(each -> !brought.contains(keyOf(each))).toList();
        return targetWith(
                Stream.concat(
                                later.jars().stream(),
                                kept.stream().map(each -> each.getFile().toPath()))
                        .toList(),
                remarksOn(lost, later, kept));
    }

    private Upgrade.Target targetWith(List<Path> jars, List<String> remarks) {
        return new Upgrade.Target(
                family + "-" + version,
                jars,
                "the repositories have none of the application's modules at " + version,
                remarks);
    }

    private static String keyOf(Artifact artifact) {
        return artifact.getGroupId() + ":" + artifact.getArtifactId();
    }

    private List<String> remarksOn(Set<String> lost, Repository.Resolved later, List<Artifact> kept) {
        List<String> remarks = new ArrayList<>();
        if (!lost.isEmpty()) {
            remarks.add("These modules, which the repositories do not have at " + version
                    + "; they may be gone or renamed: "
                    + lost.stream().map(id -> id.split(":", -1)[1]).collect(Collectors.joining(", ")));
        }
        if (!kept.isEmpty()) {
            remarks.add("Later versions of these libraries, for which the framework names none: "
                    + kept.stream().map(Artifact::getArtifactId).collect(Collectors.joining(", ")));
        }
        if (!later.missing().isEmpty()) {
            remarks.add("These dependencies, which could not be resolved: " + String.join(", ", later.missing()));
        }
        return remarks;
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
}
