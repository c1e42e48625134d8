package metamodel.core.classfile;

import org.objectweb.asm.ClassReader;

/**
 * Finds the first source line of each method by walking the class file's attributes. ASM reports line numbers only
 * while it decodes the instructions, which would double the cost of reading a class.
 */
final class FirstLines {
    private final ClassReader reader;
    private final int size;
    private final char[] buffer;
    private int offset;

    private FirstLines(ClassReader reader, int size) {
        this.reader = reader;
        this.size = size;
        this.buffer = new char[reader.getMaxStringLength()];
    }

    /**
     * Returns the first line of each method, or 0 if unknown, in the order of the class file. Throws if an attribute
     * runs past the end of the file.
     */
    static int[] of(ClassReader reader, int size) {
        FirstLines walk = new FirstLines(reader, size);
        walk.offset = reader.header + 6;
        walk.skip(2L * walk.count());
        walk.members(); // the fields
        int[] lines = walk.members();
        walk.attributes(false);
        return lines;
    }

    private int[] members() {
        int[] lines = new int[count()];
        for (int i = 0; i < lines.length; i++) {
            offset += 6;
            lines[i] = attributes(false);
        }
        return lines;
    }

    private int attributes(boolean ofCode) {
        int first = 0;
        for (int left = count(); left > 0; left--) {
            String name = reader.readUTF8(offset, buffer);
            int start = offset + 6;
            skip(6 + Integer.toUnsignedLong(reader.readInt(offset + 2)));
            int end = offset;
            offset = start;
            if (!ofCode && "Code".equals(name)) {
                skip(8 + Integer.toUnsignedLong(reader.readInt(offset + 4)));
                skip(8L * count());
                first = attributes(true);
            } else if (ofCode && "LineNumberTable".equals(name)) {
                for (int entries = count(); entries > 0; entries--, offset += 4) {
                    int line = reader.readUnsignedShort(offset + 2);
                    first = first == 0 ? line : Math.min(first, line);
                }
            }
            offset = end;
        }
        return first;
    }

    private int count() {
        offset += 2;
        return reader.readUnsignedShort(offset - 2);
    }

    private void skip(long length) {
        if (offset + length > size) {
            throw new IndexOutOfBoundsException("an attribute runs past the end");
        }
        offset += (int) length;
    }
}
