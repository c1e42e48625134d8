package metamodel.facets.causeway;

import metamodel.api.facets.HiddenFacet;
import metamodel.api.facets.NotContributedFacet;
import metamodel.api.spec.FeatureType;
import metamodel.api.spec.Where;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessMethodContext;
import org.osgi.service.component.annotations.Component;

/** Keeps a mixin's member out of its targets if it is always hidden, or is declared a property and cannot be read as one. */
@Component(property = "service.ranking:Integer=10")
@Convention(
        phase = FacetProcessingOrder.LAYOUT,
        models = "introspection-policies",
        formerNames = "metamodel.facets.causeway.CausewayAnnotations")
public final class UncontributedMixins implements FacetFactory {
    @Override
    public void process(ProcessMethodContext context) {
        if (context.isMixinMain() && (isAlwaysHidden(context) || isUnreadable(context))) {
            context.addFacet(new NotContributedFacet());
        }
    }

    private static boolean isAlwaysHidden(ProcessMethodContext main) {
        return main.getFacetHolder()
                .lookupFacet(HiddenFacet.class)
                .filter(hidden -> hidden.where() == Where.EVERYWHERE)
                .isPresent();
    }

    private static boolean isUnreadable(ProcessMethodContext main) {
        return main.getFeatureType() == FeatureType.ACTION
                && main.getAnnotation(Causeway.ACTION).isEmpty()
                && main.getAnnotation(Causeway.ACTION + "Layout").isEmpty()
                && (main.getAnnotation(Causeway.PROPERTY).isPresent()
                        || main.getAnnotation(Causeway.COLLECTION).isPresent());
    }
}
