package metamodel.api.facets;

import metamodel.api.spec.Facet;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** Gives a member a description that depends on the state of its object. */
@ConsumerType
public interface DynamicDescriptionFacet extends Facet {
    /** Returns the description, or null for the usual one. */
    @Nullable
    String description(Interaction interaction);

    @Override
    default Class<? extends Facet> facetType() {
        return DynamicDescriptionFacet.class;
    }
}
