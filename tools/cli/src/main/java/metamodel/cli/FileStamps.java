package metamodel.cli;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes the size and the times of every file that a check may read below some paths. */
final class FileStamps {
    private static final Pattern READ =
            Pattern.compile("(?is).*\\.(class|xml|txt|json|properties|ya?ml|mf|factories|imports|[jw]ar|zip)");

    /** Tools such as unzip set the time of modification back. None can do that to the ctime of Unix. */
    private static final String ATTRIBUTES =
            FileSystems.getDefault().supportedFileAttributeViews().contains("unix")
                    ? "unix:isDirectory,size,lastModifiedTime,fileKey,ctime"
                    : "isDirectory,size,lastModifiedTime,fileKey";

    private final Set<Path> ignored;
    private final Consumer<Path> onFolder;

    record Stamp(
            boolean isFolder,
            @Nullable Object identity,
            @Nullable Object size,
            @Nullable Object modified,
            @Nullable Object changed) {
        boolean isAfter(Instant moment) {
            return (changed == null ? modified : changed) instanceof FileTime time
                    && time.toInstant().isAfter(moment);
        }
    }

    /**
     * @param ignored absolute paths of files to leave out
     * @param onFolder is told of each folder before its files are looked at
     */
    FileStamps(Set<Path> ignored, Consumer<Path> onFolder) {
        this.ignored = ignored;
        this.onFolder = onFolder;
    }

    Map<Path, Stamp> takeAll(Collection<Path> roots) {
        Map<Path, Stamp> stamps = new HashMap<>();
        for (Path root : roots) {
            Stamp stamp = take(root);
            if (stamp != null && stamp.isFolder) {
                addFolder(root, new HashSet<>(), stamps);
            } else if (stamp != null) {
                stamps.put(root, stamp);
            }
        }
        return stamps;
    }

    /** Takes the stamps of the paths themselves, which is cheap. Of a folder it notes only which one is there. */
    static Map<Path, Stamp> takeRoots(Collection<Path> roots) {
        Map<Path, Stamp> stamps = new HashMap<>();
        for (Path root : roots) {
            Stamp stamp = take(root);
            if (stamp != null) {
                stamps.put(root, stamp.isFolder ? new Stamp(true, stamp.identity, null, null, null) : stamp);
            }
        }
        return stamps;
    }

    /** Returns null if the file has gone. */
    static @Nullable Stamp take(Path file) {
        try {
            Map<String, Object> found = Files.readAttributes(file, ATTRIBUTES);
            return new Stamp(
                    Boolean.TRUE.equals(found.get("isDirectory")),
                    found.get("fileKey"),
                    found.get("size"),
                    found.get("lastModifiedTime"),
                    found.get("ctime"));
        } catch (IOException gone) {
            return null;
        }
    }

    /** @param visited the real paths of the folders so far, since links may form a cycle */
    private void addFolder(Path folder, Set<Path> visited, Map<Path, Stamp> stamps) {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            if (!visited.add(folder.toRealPath())) {
                return;
            }
            onFolder.accept(folder);
            for (Path entry : entries) {
                Stamp stamp = take(entry);
                if (stamp != null && stamp.isFolder) {
                    addFolder(entry, visited, stamps);
                } else if (stamp != null && isRead(entry)) {
                    stamps.put(entry, stamp);
                }
            }
        } catch (IOException | DirectoryIteratorException goneOrUnreadable) {
            return; // the check reports it
        }
    }

    /** Nearly all are classes, which are spared the slow pattern. */
    boolean isRead(Path file) {
        String path = file.toString();
        return path.endsWith(".class") || (READ.matcher(path).matches() && !ignored.contains(file));
    }
}
