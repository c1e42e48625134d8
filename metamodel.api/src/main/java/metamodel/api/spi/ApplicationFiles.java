package metamodel.api.spi;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.spec.Release;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Gives access to the files and classes in the domain's plain jars and folders, and to the files on their class path.
 *
 * @since 1.1
 */
@ProviderType
public interface ApplicationFiles {
    /**
     * A file that has been read.
     *
     * @param label where it is, as messages name it
     */
    record TextFile(String label, String text) {
        /**
         * Reads UTF-8 or UTF-16, with or without a byte-order mark, and anything else as Latin-1.
         *
         * @throws IllegalArgumentException if the bytes are no text; the message names the file
         */
        public static TextFile of(String label, byte[] bytes) {
            String text = decode(bytes).replace("\uFEFF", "");
            if (text.indexOf('\0') >= 0) {
                throw new IllegalArgumentException(label + ": not text in UTF-8, UTF-16 or Latin-1");
            }
            return new TextFile(label, text);
        }

        private static String decode(byte[] bytes) {
            int mark = bytes.length < 2 ? -1 : ByteBuffer.wrap(bytes).getChar();
            if (mark == 0xFEFF || (mark > 0 && bytes[0] == 0)) {
                return new String(bytes, StandardCharsets.UTF_16BE);
            }
            if (mark == 0xFFFE || (mark > 0 && bytes[1] == 0)) {
                return new String(bytes, StandardCharsets.UTF_16LE);
            }
            try {
                return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            } catch (CharacterCodingException notUtf8) {
                return new String(bytes, StandardCharsets.ISO_8859_1);
            }
        }
    }

    /**
     * Returns the first {@code .properties}, {@code .yml} or {@code .yaml} file with this path, as a class loader
     * would.
     *
     * @throws IllegalArgumentException if it cannot be read; the message names the file
     */
    Optional<TextFile> find(String path);

    /**
     * Returns the classes of the domain on which one of these annotations is written. If the application turns out not to
     * load one of them, the reader is called again without it, and only that second result counts.
     */
    List<ClassInfo> getClassesWith(Set<String> annotationTypes);

    /**
     * Returns the release that the domain is written for. Settings may choose it, so the first reading gets nothing. A
     * reader that has asked is called again with the answer, and only that second result counts.
     *
     * @since 1.2
     */
    default Optional<Release> findRelease() {
        return Optional.empty();
    }

    /**
     * Names a file outside the domain that the reader reads or looks for, so that a watch sees it change.
     *
     * @since 1.2
     */
    default void dependOn(Path file) {}
}
