package metamodel.api.facets;

import java.util.List;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.spec.Facet;

/**
 * The methods that the framework rejects as members only after it has gone on to their return types, which are
 * therefore checked.
 *
 * @since 1.2
 */
public record RejectedMethodsFacet(List<MethodInfo> methods) implements Facet {
    /** Copies the list. */
    public RejectedMethodsFacet {
        methods = List.copyOf(methods);
    }
}
