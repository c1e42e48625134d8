package metamodel.core.source;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import metamodel.core.classfile.ClassFile;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the class files of the plain domains from one reading to the next. A file whose content is the same is not
 * parsed again, and one whose stamp is the same is not even opened. Several threads may read at once.
 */
final class ParsedFiles {
    private Reading earlier = new Reading();
    private Reading current = new Reading();
    private WatchHints hints = WatchHints.NONE;

    private record Stamped(Object stamp, long checksum, int size, ClassFile parsed) {}

    private static final class Reading {
        final Map<Long, ClassFile> byChecksum = new ConcurrentHashMap<>();
        final Map<Path, Stamped> byPath = new ConcurrentHashMap<>();
    }

    /** Returns the class, and reports its size, if the file's stamp shows that it has not changed. */
    @Nullable
    ClassFile findUnchanged(Path file, IntConsumer size) {
        Stamped known = earlier.byPath.get(file);
        if (known == null || !known.stamp.equals(hints.stampOf(file))) {
            return null;
        }
        current.byPath.put(file, known);
        current.byChecksum.put(known.checksum, known.parsed);
        size.accept(known.size);
        return known.parsed;
    }

    /** @param file where the bytes come from; null if that is an entry of a jar */
    ClassFile parse(@Nullable Path file, byte[] bytes, Function<byte[], ClassFile> parser) {
        long checksum = checksumOf(bytes);
        ClassFile known = earlier.byChecksum.get(checksum);
        ClassFile parsed = known == null ? parser.apply(bytes) : known;
        current.byChecksum.put(checksum, parsed);
        Object stamp = file == null ? null : hints.stampOf(file);
        if (stamp != null) {
            current.byPath.put(file, new Stamped(stamp, checksum, bytes.length, parsed));
        }
        return parsed;
    }

    private static long checksumOf(byte[] bytes) {
        CRC32 one = new CRC32();
        CRC32C other = new CRC32C();
        one.update(bytes);
        other.update(bytes);
        return (one.getValue() << Integer.SIZE) | other.getValue();
    }

    /** Begins another reading, which keeps only the files that it comes across. */
    void beginReading(WatchHints given) {
        hints = given;
        earlier = current;
        current = new Reading();
    }

    void endReading() {
        earlier = new Reading();
        hints = WatchHints.NONE;
    }
}
