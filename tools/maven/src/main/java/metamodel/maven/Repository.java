package metamodel.maven;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import metamodel.cli.embed.Refusal;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactDescriptorException;
import org.eclipse.aether.resolution.ArtifactDescriptorRequest;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.resolution.DependencyResolutionException;
import org.eclipse.aether.resolution.DependencyResult;
import org.eclipse.aether.resolution.VersionRangeRequest;
import org.eclipse.aether.resolution.VersionRangeResolutionException;
import org.eclipse.aether.version.Version;

/** Gets other versions of artifacts from the repositories of a project. */
record Repository(RepositorySystem system, RepositorySystemSession session, List<RemoteRepository> remotes) {
    /**
     * Some artifacts with their dependencies.
     *
     * @param missing what could not be had
     */
    record Resolved(List<Artifact> artifacts, List<String> missing) {
        List<Path> jars() {
            return artifacts.stream().map(each -> each.getFile().toPath()).toList();
        }
    }

    Optional<Artifact> find(Artifact artifact) {
        try {
            return Optional.of(system.resolveArtifact(session, new ArtifactRequest(artifact, remotes, null))
                    .getArtifact());
        } catch (ArtifactResolutionException e) {
            return Optional.empty();
        }
    }

    /** Returns the last version before the artifact's own that is no snapshot. */
    Optional<String> releaseBefore(Artifact artifact) {
        Artifact range = artifact.setVersion("(," + artifact.getBaseVersion() + ")");
        try {
            return system
                    .resolveVersionRange(session, new VersionRangeRequest(range, remotes, null))
                    .getVersions()
                    .stream()
                    .map(Version::toString)
                    .filter(version -> !version.endsWith("SNAPSHOT"))
                    .reduce((earlier, later) -> later);
        } catch (VersionRangeResolutionException e) {
            return Optional.empty();
        }
    }

    /** Returns the versions that the artifact's POM and its parents manage, by {@code group:artifact}. */
    Map<String, String> versionsManagedBy(Artifact artifact) {
        try {
            return system
                    .readArtifactDescriptor(session, new ArtifactDescriptorRequest(artifact, remotes, null))
                    .getManagedDependencies()
                    .stream()
                    .map(Dependency::getArtifact)
                    .collect(Collectors.toMap(
                            each -> each.getGroupId() + ":" + each.getArtifactId(),
                            Artifact::getVersion,
                            (first, later) -> first));
        } catch (ArtifactDescriptorException e) {
            return Map.of();
        }
    }

    Resolved withDependencies(List<Dependency> dependencies) {
        return resolve(new CollectRequest(dependencies, List.of(), remotes));
    }

    /** Resolves the artifact as its own build did, with the dependencies that it left to others to provide. */
    Resolved asItWasBuilt(Artifact artifact) {
        return resolve(new CollectRequest(new Dependency(artifact, "compile"), remotes));
    }

    private Resolved resolve(CollectRequest request) {
        DependencyResult result;
        try {
            result = system.resolveDependencies(
                    session,
                    new DependencyRequest(
                            request,
                            (node, parents) -> node.getDependency() == null
                                    || !node.getDependency().getScope().equals("test")));
        } catch (DependencyResolutionException e) {
            result = e.getResult();
            if (result.getArtifactResults().isEmpty()) {
                throw new Refusal("the dependencies cannot be worked out: " + e.getMessage());
            }
        }
        return new Resolved(
                result.getArtifactResults().stream()
                        .filter(ArtifactResult::isResolved)
                        .map(ArtifactResult::getArtifact)
                        .filter(each -> !each.getExtension().equals("pom"))
                        .toList(),
                result.getArtifactResults().stream()
                        .filter(each -> !each.isResolved())
                        .map(each -> each.getRequest().getArtifact().toString())
                        .toList());
    }
}
