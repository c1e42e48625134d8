package metamodel.api.facets;

import metamodel.api.spec.Facet;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** A facet that can make its element read-only. On a type, it is asked about each member. */
@ConsumerType
public interface DisablingFacet extends Facet {
    /** Returns why the element cannot be used, or null if this facet does not object. */
    @Nullable
    String disables(Interaction interaction);
}
