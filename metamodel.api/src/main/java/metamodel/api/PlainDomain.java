package metamodel.api;

import java.nio.file.Path;
import java.util.List;

/**
 * Domain classes in plain jars and folders. Register one as a service to add them to the model, and unregister it to
 * take them out. The files are read for each registration, and again when its properties are set. All plain domains share one class space.
 *
 * @param inputs jars, wars and folders whose classes are the domain; of two classes with one name, the first wins
 * @param classPath further jars and folders, for supertypes and annotations only
 * @param nestedDomains patterns, with {@code *} as a wildcard, for the file names of those libraries inside a Spring
 *     Boot jar or a war that belong to the domain; the other libraries serve as class path
 */
public record PlainDomain(List<Path> inputs, List<Path> classPath, List<String> nestedDomains) {
    /**
     * The service property with which a client that watches the files says what has changed: a collection with the
     * {@link Path} of every file that was written, made or deleted since the properties were last set. The runtime then
     * builds only what those touch, and keeps no jar open between builds. Register the domain with an empty one.
     *
     * <p>Revisions then share the views of the classes that have not changed. No answer that a view has given ever changes,
     * but one that a client first asks for its members, its resources or another class after a change may answer from the
     * later files.
     *
     * @since 1.2
     */
    public static final String CHANGED = "metamodel.changed";

    /** Copies the lists. */
    public PlainDomain {
        inputs = List.copyOf(inputs);
        classPath = List.copyOf(classPath);
        nestedDomains = List.copyOf(nestedDomains);
    }

    /** Makes a domain with no class path. */
    public static PlainDomain of(Path... inputs) {
        return new PlainDomain(List.of(inputs), List.of(), List.of());
    }
}
