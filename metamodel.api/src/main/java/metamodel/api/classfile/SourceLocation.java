package metamodel.api.classfile;

/**
 * A place in a source file.
 *
 * @param path the file, relative to a source root, such as {@code library/Book.java}
 * @param line the line, counted from 1; 0 if the class file has no line numbers
 */
public record SourceLocation(String path, int line) {
    /** Returns the file's name and the line, such as {@code Book.java:41}. */
    @Override
    public String toString() {
        String name = path.substring(path.lastIndexOf('/') + 1);
        return line > 0 ? name + ":" + line : name;
    }
}
