package metamodel.api.facets;

import java.util.List;
import metamodel.api.spec.Facet;
import org.osgi.annotation.versioning.ConsumerType;

/** Finds values from what has been typed. On a type, it applies to the properties and parameters of that type. */
@ConsumerType
public interface AutoCompleteFacet extends Facet {
    /** Returns the values that match. */
    List<Object> autoComplete(Interaction interaction, String search);

    /** Returns how many characters must be typed first. */
    default int minLength() {
        return 1;
    }

    @Override
    default Class<? extends Facet> facetType() {
        return AutoCompleteFacet.class;
    }
}
