package metamodel.api.facets;

import metamodel.api.spec.Facet;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** A facet that can refuse a proposed value, an action's arguments or, on a type, the state of an object. */
@ConsumerType
public interface ValidatingFacet extends Facet {
    /** Returns what is wrong, or null if this facet does not object. */
    @Nullable
    String invalidates(Interaction interaction);
}
