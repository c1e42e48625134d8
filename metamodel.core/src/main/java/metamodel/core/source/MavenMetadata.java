package metamodel.core.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads what Maven leaves in a jar, and beside a folder of classes. */
final class MavenMetadata {
    static final String FOLDER = "META-INF/maven/";

    private static final Pattern VERSION = Pattern.compile("(?m)^version=(\\S+)");

    private MavenMetadata() {}

    static boolean isOne(String path) {
        return path.startsWith(FOLDER) && (path.endsWith("/pom.xml") || path.endsWith("/pom.properties"));
    }

    /**
     * Returns the version of the first of the artifacts, each given as {@code group:artifact}, that the source holds.
     */
    static Optional<String> versionIn(ClassSource source, List<String> artifacts) {
        return artifacts.stream()
                .flatMap(artifact -> source.resource(FOLDER + artifact.replace(':', '/') + "/pom.properties").stream())
                .flatMap(properties -> VERSION.matcher(properties).results())
                .map(found -> found.group(1))
                .findFirst();
    }

    /** Returns the POM of the project whose {@code target/classes} this is, followed by those of the folders above. */
    static String pomsAbove(Path classes) throws IOException {
        Path absolute = classes.toAbsolutePath().normalize();
        StringBuilder poms = new StringBuilder();
        Path folder =
                absolute.endsWith("target/classes") ? absolute.resolve("../..").normalize() : null;
        for (; folder != null && Files.isRegularFile(folder.resolve("pom.xml")); folder = folder.getParent()) {
            poms.append(new String(Files.readAllBytes(folder.resolve("pom.xml")), UTF_8));
        }
        return poms.toString();
    }
}
