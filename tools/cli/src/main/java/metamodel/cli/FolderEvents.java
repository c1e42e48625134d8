package metamodel.cli;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The file system's reports on some folders. */
final class FolderEvents {
    private final WatchService events = FileSystems.getDefault().newWatchService();
    private final Map<Path, Registration> registered = new HashMap<>();
    private final Set<Path> touched = new HashSet<>();

    /** Java has no native watch service on macOS, and its own one reports seconds late. */
    private boolean complete = !events.getClass().getSimpleName().startsWith("Polling");

    private record Registration(WatchKey key, @Nullable Object identity) {}

    FolderEvents() throws IOException {}

    /** Registers a folder once, and again if it was replaced. On macOS, each registration restarts its timer. */
    void watch(Path folder) {
        try {
            Object identity =
                    Files.readAttributes(folder, BasicFileAttributes.class).fileKey();
            Registration known = registered.get(folder);
            if (known == null || !known.key.isValid() || !Objects.equals(known.identity, identity)) {
                WatchKey key = register(folder);
                if (!key.watchable().equals(folder)) {
                    // A folder that was renamed would go on reporting under its old name.
                    key.cancel();
                    key = register(folder);
                }
                registered.put(folder, new Registration(key, identity));
            }
        } catch (NoSuchFileException gone) {
            registered.remove(folder);
        } catch (IOException tooMany) {
            complete = false;
        }
    }

    private WatchKey register(Path folder) throws IOException {
        return folder.register(
                events,
                StandardWatchEventKinds.ENTRY_CREATE,
                StandardWatchEventKinds.ENTRY_MODIFY,
                StandardWatchEventKinds.ENTRY_DELETE);
    }

    Set<Path> folders() {
        return registered.keySet();
    }

    void forgetIf(Predicate<Path> unwanted) {
        registered.keySet().stream()
                .filter(unwanted)
                .toList()
                .forEach(folder ->
                        Objects.requireNonNull(registered.remove(folder)).key.cancel());
    }

    /** Tells whether every change is reported at once, as far as is known. */
    boolean areComplete() {
        return complete;
    }

    /** Waits for an event, and returns whether there was one. */
    boolean await(long millis) throws InterruptedException {
        WatchKey key = events.poll(millis, TimeUnit.MILLISECONDS);
        if (key == null) {
            return false;
        }
        Path folder = (Path) key.watchable();
        for (WatchEvent<?> event : key.pollEvents()) {
            touched.add(event.context() instanceof Path name ? folder.resolve(name) : folder);
        }
        if (!key.reset()) {
            touched.add(folder);
        }
        return true;
    }

    /** Returns the paths that events have named since the last call. A folder stands for anything in it. */
    Set<Path> takeTouched() {
        Set<Path> taken = Set.copyOf(touched);
        touched.clear();
        return taken;
    }
}
