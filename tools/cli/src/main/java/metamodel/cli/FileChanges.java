package metamodel.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import metamodel.cli.FileStamps.Stamp;
import org.jspecify.annotations.Nullable;

/**
 * Waits for the files that a check has read to change, and then for the writing to end. Some file systems send events
 * late or never, so it also polls, and only the files' stamps decide whether anything has changed.
 */
final class FileChanges {
    private static final long POLL_MILLIS = 500;

    /** A look at every file waits this many times as long as the last one took, so an idle watch costs next to nothing. */
    private static final int REST_PER_LOOK = 200;

    /** A check starts after this pause in the writing. */
    private static final long PAUSE_MILLIS = 5;

    /** Its verdict counts only if the pause grows this long, so that a compiler's burst of writes makes one verdict. */
    private static final long QUIET_MILLIS = 80;

    /** A build tool deletes classes well before it writes them again, and the rest alone might pass for valid. */
    private static final long QUIET_MILLIS_AFTER_A_DELETION = 1500;

    /** Some file systems keep times only to two seconds. */
    private static final Duration CLOCK_SLACK = Duration.ofSeconds(2);

    private final FolderEvents events = new FolderEvents();
    private final FileStamps stamps;
    private final Supplier<List<Path>> own;
    private final Set<Path> changed = new HashSet<>();
    private List<Path> sources = List.of();
    private Map<Path, Stamp> known = Map.of();
    private Map<Path, Stamp> roots = Map.of();
    private boolean deleted;
    private boolean toldByEvents;
    private long nextLookAtAll;
    private Instant checkedAt = Instant.now();
    private long quietSince = System.nanoTime();

    /** @param own what the command line reads itself */
    FileChanges(Supplier<List<Path>> own, Set<Path> ignored) throws IOException {
        this.own = own;
        stamps = new FileStamps(ignored, events::watch);
        lookAtAll();
        changed.clear();
    }

    /** Watches what the last check has read. A file that is new among those counts as changed if it may have since. */
    void follow(List<Path> read) {
        if (read.equals(sources)) {
            return;
        }
        Set<Path> before = outermost();
        sources = read;
        Set<Path> now = outermost();
        known.keySet().removeIf(file -> !isBelow(now, file));
        events.forgetIf(folder -> !isBelow(now, folder));
        List<Path> added = now.stream().filter(root -> !isBelow(before, root)).toList();
        stamps.takeAll(added).forEach(known::putIfAbsent);
        roots = FileStamps.takeRoots(now);
        Set<Path> fresh = Set.copyOf(added);
        Instant since = checkedAt.minus(CLOCK_SLACK);
        // Only its folder shows that a file has just been deleted.
        Stream.of(known.keySet(), events.folders(), fresh)
                .flatMap(Set::stream)
                .filter(path -> isBelow(fresh, path))
                .filter(path -> Optional.ofNullable(known.get(path))
                        .or(() -> stampOfNearest(path))
                        .filter(stamp -> stamp.isAfter(since))
                        .isPresent())
                .forEach(changed::add);
    }

    private static Optional<Stamp> stampOfNearest(Path path) {
        return Optional.ofNullable(FileStamps.take(path))
                .or(() -> Optional.ofNullable(path.getParent()).flatMap(FileChanges::stampOfNearest));
    }

    private Set<Path> outermost() {
        Set<Path> all = Stream.concat(own.get().stream(), sources.stream())
                .map(path -> path.toAbsolutePath().normalize())
                .collect(Collectors.toSet());
        return all.stream()
                .filter(path -> !(isBelow(all, path.getParent()) && (Files.isDirectory(path) || stamps.isRead(path))))
                .collect(Collectors.toSet());
    }

    private static boolean isBelow(Set<Path> roots, @Nullable Path path) {
        return path != null && (roots.contains(path) || isBelow(roots, path.getParent()));
    }

    /** Returns the files that have changed since the last call. */
    Set<Path> awaitChange() throws InterruptedException {
        if (!changed.isEmpty()) {
            awaitPause(QUIET_MILLIS);
            look();
        }
        while (changed.isEmpty()) {
            toldByEvents = events.await(POLL_MILLIS);
            if (toldByEvents) {
                awaitPause(PAUSE_MILLIS);
                lookAtTouched();
            }
            if (changed.isEmpty() && (System.nanoTime() - nextLookAtAll >= 0 || haveRootsChanged())) {
                toldByEvents = false;
                lookAtAll();
            }
        }
        for (Map<Path, Stamp> seen = null; deleted && !known.equals(seen); lookAtAll()) {
            seen = known;
            awaitPause(QUIET_MILLIS_AFTER_A_DELETION);
        }
        deleted = false;
        checkedAt = Instant.now();
        quietSince = System.nanoTime();
        Set<Path> taken = Set.copyOf(changed);
        changed.clear();
        return taken;
    }

    /** Tells whether the files have been left alone since the last wait. If that was only just now, it waits to see. */
    boolean haveBeenLeftAlone() throws InterruptedException {
        TimeUnit.NANOSECONDS.sleep(quietSince + TimeUnit.MILLISECONDS.toNanos(QUIET_MILLIS) - System.nanoTime());
        awaitPause(0);
        look();
        return changed.isEmpty();
    }

    /** Where events have told of one change, they are trusted to tell of the next. */
    private void look() {
        if (toldByEvents && events.areComplete() && !haveRootsChanged()) {
            lookAtTouched();
        } else {
            lookAtAll();
        }
    }

    private boolean haveRootsChanged() {
        return !FileStamps.takeRoots(outermost()).equals(roots);
    }

    private void lookAtTouched() {
        for (Path file : events.takeTouched()) {
            Stamp stamp = FileStamps.take(file);
            if (events.folders().contains(file) || (stamp != null && stamp.isFolder())) {
                lookAtAll();
                return;
            }
            if (stamps.isRead(file)) {
                note(file, stamp == null ? known.remove(file) : known.put(file, stamp), stamp);
            }
        }
    }

    private void lookAtAll() {
        long began = System.nanoTime();
        events.takeTouched();
        Set<Path> all = outermost();
        roots = FileStamps.takeRoots(all);
        Map<Path, Stamp> before = known;
        known = stamps.takeAll(all);
        known.forEach((file, stamp) -> note(file, before.get(file), stamp));
        before.forEach((file, stamp) -> note(file, stamp, known.get(file)));
        nextLookAtAll = began + (System.nanoTime() - began) * REST_PER_LOOK;
    }

    private void note(Path file, @Nullable Stamp before, @Nullable Stamp now) {
        if (!Objects.equals(before, now)) {
            changed.add(file);
            deleted |= now == null;
        }
    }

    /** A file that is written without end, such as a log, must not hold the verdict back for ever. */
    private void awaitPause(long millis) throws InterruptedException {
        long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis + 10 * POLL_MILLIS);
        while (events.await(millis) && System.nanoTime() < end) {
            // Each event starts the wait again.
        }
    }
}
