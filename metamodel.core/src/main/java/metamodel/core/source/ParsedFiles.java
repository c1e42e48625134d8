package metamodel.core.source;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import metamodel.core.classfile.ClassFile;
import org.jspecify.annotations.Nullable;

/**
 * The class files of one reading of a plain domain. The next reading does not parse a file whose content is the same, and
 * does not even open one that a watch knows to be unchanged. Several threads may read at once.
 */
final class ParsedFiles {
    private final Map<Long, ClassFile> byChecksum = new ConcurrentHashMap<>();
    private final Map<Path, Known> byPath = new ConcurrentHashMap<>();
    private final boolean watched;
    private boolean takesSaves = true;
    private @Nullable ParsedFiles earlier;
    private @Nullable Set<Path> changed;

    /** A file that has been read, from a folder. */
    record Known(ClassSource source, long checksum, int size, ClassFile parsed) {}

    /** @param changed the files that have changed since the earlier reading; null if any may have */
    ParsedFiles(boolean watched, @Nullable ParsedFiles earlier, @Nullable Set<Path> changed) {
        this.watched = watched;
        this.earlier = earlier;
        this.changed = changed;
    }

    boolean isWatched() {
        return watched;
    }

    /** Says that a saved class may change more than its own part of the reading, such as a notice that it is out of date. */
    void refuseSaves() {
        takesSaves = false;
    }

    boolean takesSaves() {
        return takesSaves;
    }

    @Nullable
    Known find(Path file) {
        return byPath.get(file);
    }

    /** Returns the class, and reports its size, if the file is known not to have changed. */
    @Nullable
    ClassFile findUnchanged(ClassSource source, Path file, IntConsumer size) {
        Known known = earlier == null || changed == null || changed.contains(file) ? null : earlier.find(file);
        if (known == null) {
            return null;
        }
        size.accept(known.size);
        return keep(file, new Known(source, known.checksum, known.size, known.parsed));
    }

    /** @param file where the bytes come from; null if that is an entry of a jar */
    ClassFile parse(ClassSource source, @Nullable Path file, byte[] bytes, Function<byte[], ClassFile> parser) {
        long checksum = checksumOf(bytes);
        ClassFile known = earlier == null ? null : earlier.byChecksum.get(checksum);
        return keep(file, new Known(source, checksum, bytes.length, known == null ? parser.apply(bytes) : known));
    }

    private ClassFile keep(@Nullable Path file, Known known) {
        Known replaced = file == null ? null : byPath.put(file, known);
        if (replaced != null) {
            byChecksum.remove(replaced.checksum);
        }
        byChecksum.put(known.checksum, known.parsed);
        return known.parsed;
    }

    private static long checksumOf(byte[] bytes) {
        CRC32 one = new CRC32();
        CRC32C other = new CRC32C();
        one.update(bytes);
        other.update(bytes);
        return (one.getValue() << Integer.SIZE) | other.getValue();
    }

    void endReading() {
        earlier = null;
        changed = null;
    }
}
