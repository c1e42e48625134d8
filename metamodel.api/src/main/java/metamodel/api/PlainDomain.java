package metamodel.api;

import java.nio.file.Path;
import java.util.List;

/**
 * Domain classes in plain jars and folders. Register one as a service to add them to the model, and unregister it to
 * take them out. The files are read once for each registration. All plain domains share one class space.
 *
 * @param inputs jars, wars and folders whose classes are the domain; of two classes with one name, the first wins
 * @param classPath further jars and folders, for supertypes and annotations only
 * @param nestedDomains patterns, with {@code *} as a wildcard, for the file names of those libraries inside a Spring
 *     Boot jar or a war that belong to the domain; the other libraries serve as class path
 */
public record PlainDomain(List<Path> inputs, List<Path> classPath, List<String> nestedDomains) {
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
