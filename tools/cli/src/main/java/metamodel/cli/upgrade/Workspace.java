package metamodel.cli.upgrade;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import metamodel.cli.embed.Refusal;
import org.jspecify.annotations.Nullable;

/** Opens jars as folders, and holds temporary files, until it is closed. */
final class Workspace implements AutoCloseable {
    private static final String NESTED = "!/";

    private final Map<String, FileSystem> jars = new LinkedHashMap<>();
    private @Nullable Path scratch;
    private int made;

    /** Returns the file or folder that a revision names, which may be a jar inside another. */
    Path fileOf(String label) throws IOException {
        int nested = new File(label).exists() ? -1 : label.lastIndexOf(NESTED);
        return nested < 0 ? Path.of(label) : open(label.substring(0, nested)).getPath(label.substring(nested + 1));
    }

    /** A revision names a domain bundle by its symbolic name, and not by a file. */
    static boolean isFile(String label) {
        return new File(label).exists() || new File(label.split(NESTED, -1)[0]).exists();
    }

    boolean isNamedIn(String text) {
        return scratch != null && text.contains(scratch.toString());
    }

    /** Returns the folder that holds the packages. */
    Path rootOf(String label) throws IOException {
        if (Files.isDirectory(fileOf(label))) {
            return fileOf(label);
        }
        FileSystem jar = open(label);
        return Stream.of("/BOOT-INF/classes", "/WEB-INF/classes")
                .map(jar::getPath)
                .filter(Files::isDirectory)
                .findFirst()
                .orElse(jar.getPath("/"));
    }

    private FileSystem open(String label) throws IOException {
        FileSystem jar = jars.get(label);
        if (jar == null) {
            try {
                jar = FileSystems.newFileSystem(fileOf(label), Map.of("releaseVersion", "runtime"));
            } catch (ProviderNotFoundException | ZipException e) {
                throw new Refusal(label + ": not a jar, or one that is damaged");
            }
            jars.put(label, jar);
        }
        return jar;
    }

    /** Returns the path of each file below a root, with slashes. */
    static List<String> pathsIn(Path root) throws IOException {
        try (Stream<Path> files = Files.find(
                root, Integer.MAX_VALUE, (file, about) -> about.isRegularFile(), FileVisitOption.FOLLOW_LINKS)) {
            return files.map(file -> root.relativize(file).toString().replace(File.separatorChar, '/'))
                    .sorted()
                    .toList();
        }
    }

    Path newFolder() throws IOException {
        if (scratch == null) {
            scratch = Files.createTempDirectory("metamodel");
        }
        return Files.createDirectory(scratch.resolve(String.valueOf(made++)));
    }

    @Override
    public void close() throws IOException {
        // A nested jar must be closed before the one that holds it.
        List<FileSystem> open = new ArrayList<>(jars.values());
        Collections.reverse(open);
        for (FileSystem jar : open) {
            jar.close();
        }
        if (scratch != null) {
            try (Stream<Path> files = Files.walk(scratch)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }
}
