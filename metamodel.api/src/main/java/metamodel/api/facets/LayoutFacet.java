package metamodel.api.facets;

import metamodel.api.spec.Facet;
import metamodel.api.spec.LayoutNode;
import metamodel.api.spec.ObjectSpecification;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Lays out the page of a type's objects.
 *
 * @since 1.1
 */
@ConsumerType
public interface LayoutFacet extends Facet {
    /** Returns the page. An empty or unknown variant gives the default layout. */
    LayoutNode layOut(ObjectSpecification spec, String variant);

    /** Returns the variant for the interaction's target; empty for the default layout. */
    default String variantOf(Interaction interaction) {
        return "";
    }

    @Override
    default Class<? extends Facet> facetType() {
        return LayoutFacet.class;
    }
}
