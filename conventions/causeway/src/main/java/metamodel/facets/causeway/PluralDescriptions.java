package metamodel.facets.causeway;

import metamodel.api.facets.DescribedAsFacet;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ObjectSpecificationPostProcessor;
import org.osgi.service.component.annotations.Component;

/**
 * From Isis 2.0.0-M6 on, a collection, or an action that returns one, takes the description of its element type if it
 * has none of its own.
 */
@Component
@Convention(phase = FacetProcessingOrder.LAYOUT, local = true, models = "plural-descriptions")
public final class PluralDescriptions implements ObjectSpecificationPostProcessor {
    @Override
    public void postProcess(ObjectSpecification spec, Context context) {
        spec.streamMembers()
                .filter(member -> member.isPlural() && !member.containsFacet(DescribedAsFacet.class))
                .forEach(member -> member.getSpecification()
                        .lookupFacet(DescribedAsFacet.class)
                        .ifPresent(member::addFacet));
    }
}
