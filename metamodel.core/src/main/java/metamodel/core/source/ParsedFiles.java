package metamodel.core.source;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import metamodel.core.classfile.ClassFile;

/** The class files of the plain domains by their content, so that reading a domain again parses only what has changed. */
final class ParsedFiles {
    private Map<Long, ClassFile> earlier = Map.of();
    private Map<Long, ClassFile> current = new ConcurrentHashMap<>();

    /** May be called on several threads. */
    ClassFile parse(byte[] bytes, Function<byte[], ClassFile> parser) {
        CRC32 one = new CRC32();
        CRC32C other = new CRC32C();
        one.update(bytes);
        other.update(bytes);
        long key = (one.getValue() << Integer.SIZE) | other.getValue();
        ClassFile known = earlier.get(key);
        ClassFile file = known == null ? parser.apply(bytes) : known;
        current.put(key, file);
        return file;
    }

    /** Begins another reading, which keeps only the files that it comes across. */
    void turnOver() {
        earlier = current;
        current = new ConcurrentHashMap<>();
    }

    void forgetEarlier() {
        earlier = Map.of();
    }
}
