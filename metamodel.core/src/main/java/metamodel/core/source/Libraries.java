package metamodel.core.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import metamodel.core.classfile.UnreadableException;

/** Makes up the class path of a plain domain as Java would, with each file once. */
final class Libraries {
    private static final Pattern ARCHIVE = Pattern.compile("(?is).*\\.([jw]ar|zip)");

    private final List<ClassSource> sources = new ArrayList<>();
    private final List<Path> paths = new ArrayList<>();
    private final Set<Path> seen = new HashSet<>();

    /** Returns the jars and folders of the class path. */
    List<Path> paths() {
        return paths;
    }

    List<ClassSource> sources() {
        return sources;
    }

    /** Returns false if the file has been claimed before, as an input or a library. */
    boolean claim(Path path) {
        try {
            return seen.add(path.toRealPath());
        } catch (IOException reportedWhenItIsRead) {
            return true;
        }
    }

    void add(ClassSource source) {
        sources.add(source);
    }

    /** Adds a jar or folder, and right after it those that its manifest's {@code Class-Path} names. */
    void add(Path first) {
        Deque<Path> waiting = new ArrayDeque<>(List.of(first));
        while (!waiting.isEmpty()) {
            Path path = waiting.pop();
            boolean file = Files.isRegularFile(path);
            // Java too ignores a file that is no archive. Maven lists a dependency of type pom, for example.
            if (claim(path) && (!file || mayBeAnArchive(path))) {
                ArchiveSource library = new ArchiveSource(path.toString(), "", () -> Archive.at(path));
                sources.add(library);
                paths.add(path);
                List<Path> named = file ? namedBy(library, path) : List.of();
                for (int i = named.size() - 1; i >= 0; i--) {
                    waiting.push(named.get(i));
                }
            }
        }
    }

    /** Many published jars name files that nobody has beside them, so those are not worth a notice. */
    private static List<Path> namedBy(ArchiveSource library, Path jar) {
        try {
            return JarManifest.classPath(JarManifest.ifWithClassPath(library.archive()), jar, missing -> {});
        } catch (IOException | UnreadableException reportedWhenAFileIsLookedUp) {
            return List.of();
        }
    }

    /** A file with the name of an archive counts as one, so that damage to it is reported and not ignored. */
    private static boolean mayBeAnArchive(Path file) {
        if (ARCHIVE.matcher(file.toString()).matches()) {
            return true;
        }
        try {
            Archive.at(file).close();
            return true;
        } catch (IOException e) {
            return !(e instanceof ZipException);
        }
    }
}
