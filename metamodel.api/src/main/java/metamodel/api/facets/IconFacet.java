package metamodel.api.facets;

import metamodel.api.spec.Facet;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** Gives an object its icon. */
@ConsumerType
public interface IconFacet extends Facet {
    /** Returns the icon's name, or null if there is none. */
    @Nullable
    String iconName(Interaction interaction);

    @Override
    default Class<? extends Facet> facetType() {
        return IconFacet.class;
    }
}
