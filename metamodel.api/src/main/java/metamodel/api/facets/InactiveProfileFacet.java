package metamodel.api.facets;

import java.util.List;
import metamodel.api.spec.Facet;

/**
 * Marks a class that would be in the model if one of these profiles were active. The runtime names such classes in a
 * notice.
 *
 * @since 1.1
 */
public record InactiveProfileFacet(List<String> profiles) implements Facet {
    /** Copies the profiles. */
    public InactiveProfileFacet {
        profiles = List.copyOf(profiles);
    }
}
