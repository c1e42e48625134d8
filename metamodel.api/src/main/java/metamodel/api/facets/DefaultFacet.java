package metamodel.api.facets;

import metamodel.api.spec.Facet;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** Offers the default value. On a type, it applies to the properties and parameters of that type. */
@ConsumerType
public interface DefaultFacet extends Facet {
    /** Returns the value, or null if there is none. */
    @Nullable
    Object defaultValue(Interaction interaction);

    @Override
    default Class<? extends Facet> facetType() {
        return DefaultFacet.class;
    }
}
