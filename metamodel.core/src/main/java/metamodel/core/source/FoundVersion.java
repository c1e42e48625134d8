package metamodel.core.source;

/**
 * A version of a library, and where it was seen.
 *
 * @param place as a message names it, such as the file name of a jar
 */
public record FoundVersion(String version, String place) {}
