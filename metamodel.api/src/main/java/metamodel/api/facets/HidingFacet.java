package metamodel.api.facets;

import metamodel.api.spec.Facet;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** A facet that can hide its element. On a type, it is asked about each member. */
@ConsumerType
public interface HidingFacet extends Facet {
    /** Returns why the element is hidden, or null if this facet does not object. */
    @Nullable
    String hides(Interaction interaction);
}
