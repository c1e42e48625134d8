package metamodel.api.facets;

import java.util.List;
import metamodel.api.spec.Facet;

/**
 * Former object types, under which a type is still found.
 *
 * @param values the names
 */
public record AliasesFacet(List<String> values) implements Facet {
    /** Copies the list. */
    public AliasesFacet {
        values = List.copyOf(values);
    }
}
