package metamodel.core.release;

/**
 * The text of one release's description.
 *
 * @param name the file's name without {@code .properties}, which is the release's name
 */
public record ReleaseFile(String name, String text) {
    /** Where a bundle keeps its descriptions. */
    public static final String FOLDER = "META-INF/metamodel/releases/";

    private static final String SUFFIX = ".properties";

    public static boolean isOne(String path) {
        return path.contains(FOLDER) && path.endsWith(SUFFIX);
    }

    public static ReleaseFile at(String path, String text) {
        return new ReleaseFile(path.substring(path.lastIndexOf('/') + 1, path.length() - SUFFIX.length()), text);
    }
}
