package metamodel.api.facets;

import metamodel.api.spec.Facet;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** Gives a member a name that depends on the state of its object. */
@ConsumerType
public interface DynamicNameFacet extends Facet {
    /** Returns the name, or null for the usual one. */
    @Nullable
    String name(Interaction interaction);

    @Override
    default Class<? extends Facet> facetType() {
        return DynamicNameFacet.class;
    }
}
