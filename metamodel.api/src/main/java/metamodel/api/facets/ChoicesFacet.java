package metamodel.api.facets;

import java.util.List;
import metamodel.api.spec.Facet;
import org.osgi.annotation.versioning.ConsumerType;

/** Offers the values to choose from. On a type, it applies to the properties and parameters of that type. */
@ConsumerType
public interface ChoicesFacet extends Facet {
    /** Returns the values. */
    List<Object> choices(Interaction interaction);

    @Override
    default Class<? extends Facet> facetType() {
        return ChoicesFacet.class;
    }
}
