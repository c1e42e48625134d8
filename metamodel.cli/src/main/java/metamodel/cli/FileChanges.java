package metamodel.cli;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Waits for the files below some paths to change, and then to be left alone. Events only wake it; it is the files that it compares. */
final class FileChanges {
    private static final Pattern READ = Pattern.compile("(?is).*\\.(class|xml|txt|json|properties|ya?ml|[jw]ar|zip)");
    private static final long POLL_MILLIS = 500;
    private static final long QUIET_MILLIS = 40;

    /** A build tool deletes classes well before it writes them again, and the rest alone might pass for valid. */
    private static final long QUIET_MILLIS_AFTER_A_LOSS = 1500;

    private final List<Path> roots;
    private final WatchService events = FileSystems.getDefault().newWatchService();
    private Map<Path, Stamp> checked;

    private record Stamp(long size, FileTime time) {}

    FileChanges(List<Path> roots) throws IOException {
        this.roots = roots;
        this.checked = look();
    }

    void awaitChange() throws InterruptedException, IOException {
        Map<Path, Stamp> seen = checked;
        while (seen.equals(checked)) {
            if (awaitEvent(POLL_MILLIS)) {
                awaitQuiet(QUIET_MILLIS);
            }
            seen = look();
        }
        // Where events come late or never, only a second look shows that a burst is over.
        for (Map<Path, Stamp> last = Map.of();
                !seen.equals(last) && !seen.keySet().containsAll(checked.keySet());
                seen = look()) {
            last = seen;
            awaitQuiet(QUIET_MILLIS_AFTER_A_LOSS);
        }
        checked = seen;
    }

    /** Tells whether the files are still as they were when the last wait ended. */
    boolean isCurrent() throws IOException {
        return look().equals(checked);
    }

    private boolean awaitEvent(long millis) throws InterruptedException {
        WatchKey key = events.poll(millis, TimeUnit.MILLISECONDS);
        if (key != null) {
            key.pollEvents();
            key.reset();
        }
        return key != null;
    }

    /** A file that is written without end, such as a log, must not hold the verdict back for ever. */
    private void awaitQuiet(long millis) throws InterruptedException {
        long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis + 10 * POLL_MILLIS);
        while (awaitEvent(millis) && System.nanoTime() < end) {
            // Each event starts the wait again.
        }
    }

    private Map<Path, Stamp> look() throws IOException {
        Map<Path, Stamp> stamps = new HashMap<>();
        for (Path root : roots) {
            boolean project = Stream.of(
                            "pom.xml", "settings.gradle", "settings.gradle.kts", "build.gradle", "build.gradle.kts")
                    .map(root::resolve)
                    .anyMatch(Files::exists);
            Files.walkFileTree(
                    root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                        @Override
                        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                            if (project && !folder.equals(root) && isNoOutput(folder)) {
                                return FileVisitResult.SKIP_SUBTREE;
                            }
                            watch(folder);
                            return FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                            if (file.equals(root)
                                    || READ.matcher(String.valueOf(file.getFileName()))
                                            .matches()) {
                                stamps.put(file, new Stamp(attributes.size(), attributes.lastModifiedTime()));
                            }
                            return FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFileFailed(Path gone, IOException e) {
                            return FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult postVisitDirectory(Path folder, @Nullable IOException gone) {
                            return FileVisitResult.CONTINUE;
                        }
                    });
        }
        return stamps;
    }

    private static boolean isNoOutput(Path folder) {
        return String.valueOf(folder.getFileName()).matches("\\..*|node_modules|test-classes|surefire-reports")
                || (folder.endsWith("src") && Files.isDirectory(folder.resolve("main")));
    }

    private void watch(Path folder) {
        try {
            folder.register(
                    events,
                    StandardWatchEventKinds.ENTRY_CREATE,
                    StandardWatchEventKinds.ENTRY_MODIFY,
                    StandardWatchEventKinds.ENTRY_DELETE);
        } catch (IOException goneOrTooMany) {
            return; // the next poll sees its changes
        }
    }
}
