package metamodel.api.facets;

import metamodel.api.spec.Facet;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** Gives an object its CSS class. */
@ConsumerType
public interface CssClassFacet extends Facet {
    /** Returns the class, or null if there is none. */
    @Nullable
    String cssClass(Interaction interaction);

    @Override
    default Class<? extends Facet> facetType() {
        return CssClassFacet.class;
    }
}
