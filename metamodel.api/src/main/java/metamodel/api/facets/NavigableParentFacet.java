package metamodel.api.facets;

import metamodel.api.spec.Facet;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** Gives an object its parent in a breadcrumb trail. */
@ConsumerType
public interface NavigableParentFacet extends Facet {
    /** Returns the parent, or null if there is none. */
    @Nullable
    Object navigableParent(Interaction interaction);

    @Override
    default Class<? extends Facet> facetType() {
        return NavigableParentFacet.class;
    }
}
