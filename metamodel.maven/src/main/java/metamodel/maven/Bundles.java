package metamodel.maven;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import metamodel.cli.embed.Refusal;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;

/** Finds the jars of the bundles to install. */
final class Bundles {
    /** The artifacts that the distribution has in its {@code bundles} folder. */
    private static final Pattern BUILT_IN = Pattern.compile("metamodel\\.(core|validators|facets\\..+)|asm"
            + "|org\\.apache\\.felix\\.scr|org\\.osgi\\.(service|util)\\..+");

    private Bundles() {}

    static List<Path> builtIn(PluginDescriptor plugin) {
        return plugin.getArtifacts().stream()
                .filter(each -> BUILT_IN.matcher(each.getArtifactId()).matches())
                .map(each -> each.getFile().toPath())
                .toList();
    }

    static Path resolve(String coordinates, RepositorySystem system, MavenSession session, MavenProject project) {
        ArtifactRequest request = new ArtifactRequest()
                .setArtifact(new DefaultArtifact(coordinates.strip()))
                .setRepositories(project.getRemoteProjectRepositories());
        try {
            Path jar = system.resolveArtifact(session.getRepositorySession(), request)
                    .getArtifact()
                    .getFile()
                    .toPath();
            if (Files.isDirectory(jar)) {
                throw new Refusal("the bundle " + coordinates + " is not packaged yet; build up to 'package'");
            }
            return jar;
        } catch (ArtifactResolutionException e) {
            throw new Refusal("the bundle " + coordinates + " cannot be found: " + e.getMessage());
        }
    }
}
