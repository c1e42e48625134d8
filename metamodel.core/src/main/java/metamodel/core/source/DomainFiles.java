package metamodel.core.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import metamodel.core.classfile.Limits;
import metamodel.core.classfile.UnreadableException;

/**
 * Reads the text files of a domain bundle or plain domain. It does so in advance, since the archives are closed by the
 * time that an extension asks for a file.
 */
final class DomainFiles {
    private static final int LARGEST = 1 << 20;
    private static final int MOST_NAMED = 10;

    private final SortedMap<String, String> byPath = new TreeMap<>();
    private long size;

    /**
     * Reads the text files among the paths, and returns whether there were any. Files that are too large are left out,
     * and named in a notice, since any of them may be one that a rule would have checked. Throws {@link UnreadableException}.
     */
    boolean add(ClassSource source, List<String> paths, List<String> notices) {
        List<String> wanted = paths.stream()
                .filter(path -> ClassSource.isResource(path)
                        && !path.startsWith("META-INF/")
                        && !path.startsWith("OSGI-INF/")
                        && !path.startsWith("__MACOSX/"))
                .toList();
        List<String> tooLarge = new ArrayList<>();
        for (String path : wanted) {
            try (InputStream in = source.open(path)) {
                byte[] bytes = in == null ? null : in.readNBytes(LARGEST + 1);
                if (bytes != null && bytes.length <= LARGEST) {
                    size += bytes.length;
                    Limits.FILES_SIZE.check(size);
                    String text = decode(bytes);
                    source.remember(path, text);
                    byPath.putIfAbsent(path, text);
                } else if (bytes != null) {
                    tooLarge.add(path);
                }
            } catch (IOException e) {
                throw new UnreadableException(path + ": " + ClassSource.causeOf(e));
            }
        }
        if (!tooLarge.isEmpty()) {
            notices.add(source.label() + ": text files larger than 1 MiB may not have been checked: "
                    + Listing.of(tooLarge.stream().sorted().toList(), MOST_NAMED));
        }
        return !wanted.isEmpty();
    }

    /** Decodes as UTF-8, as Isis and Causeway do, whatever encoding the file declares. */
    static String decode(byte[] bytes) {
        return new String(bytes, UTF_8);
    }

    SortedMap<String, String> byPath() {
        return byPath;
    }
}
