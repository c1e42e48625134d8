package metamodel.cli.embed;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import metamodel.api.Revision;

/**
 * Finds a source file below the source roots, and returns its path from the root of its Git repository, which is the
 * form that code hosting sites need.
 */
public final class SourcePaths implements UnaryOperator<String> {
    private static final List<String> USUAL_ROOTS = List.of("src/main/java", "src/main/kotlin", "src/main/resources");

    private final List<Path> roots = new ArrayList<>();

    /**
     * Besides the given roots, it tries {@code src/main/java} and the like in the inputs, the working directory, and
     * every folder above those.
     */
    public SourcePaths(List<Path> sourceRoots, List<Path> inputs) {
        sourceRoots.forEach(root -> roots.add(root.toAbsolutePath().normalize()));
        for (Path start : Stream.concat(inputs.stream(), Stream.of(Path.of(""))).toList()) {
            for (Path folder = start.toAbsolutePath().normalize(); folder != null; folder = folder.getParent()) {
                USUAL_ROOTS.stream().map(folder::resolve).forEach(roots::add);
            }
        }
    }

    /** Looks around the inputs too, and around the folders of classes that were found in them. */
    public static SourcePaths around(Revision revision, List<Path> sourceRoots, List<Path> inputs) {
        Stream<Path> folders = revision.getDomains().stream()
                .map(File::new)
                .filter(File::isDirectory)
                .map(File::toPath);
        return new SourcePaths(
                sourceRoots, Stream.concat(inputs.stream(), folders).toList());
    }

    /** Returns the absolute path of the file with this path below a source root, or on the disk. */
    public Optional<Path> find(String path) {
        return Stream.concat(
                        roots.stream().map(root -> new File(root.toFile(), path)),
                        Stream.of(new File(path)).filter(File::isAbsolute))
                .filter(File::isFile)
                .findFirst()
                .map(File::toPath);
    }

    /** Returns a view that gives absolute paths, which a terminal or an editor can open from any folder. */
    public UnaryOperator<String> absolute() {
        return path -> find(path).map(Path::toString).orElse(path);
    }

    @Override
    public String apply(String path) {
        return find(path)
                .map(file -> topOf(file).relativize(file).toString().replace(File.separatorChar, '/'))
                .orElse(path);
    }

    private static Path topOf(Path file) {
        for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
            if (Files.exists(folder.resolve(".git"))) {
                return folder;
            }
        }
        return Path.of("").toAbsolutePath();
    }
}
