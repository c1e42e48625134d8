package metamodel.facets.defaults.members;

import metamodel.api.facets.EditingFacet;
import metamodel.api.facets.SetterFacet;
import metamodel.api.spec.FacetHolder;
import metamodel.api.spec.FeatureType;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessMethodContext;
import metamodel.facets.defaults.Isis;
import org.osgi.service.component.annotations.Component;

/**
 * Decides whether a property or collection is editable if its annotation does not say. A mixin's member and a property
 * with no setter are read-only, and any other follows the class that it belongs to.
 */
@Component
@Convention(
        phase = FacetProcessingOrder.FINALLY,
        models = Isis.SHARED,
        aliases = Isis.FACETS + "properties.disabled.inferred.DisabledFacetOnPropertyInferredFactory")
public final class InferredEditing implements FacetFactory {
    private static final EditingFacet NO_SETTER = new EditingFacet("Always disabled");
    private static final EditingFacet CONTRIBUTED = new EditingFacet("Contributed by a mixin");

    @Override
    public void process(ProcessMethodContext context) {
        FacetHolder member = context.getFacetHolder();
        if (context.getFeatureType() == FeatureType.ACTION || member.containsFacet(EditingFacet.class)) {
            return;
        }
        if (context.isMixinMain()) {
            context.addFacet(CONTRIBUTED);
        } else if (context.getFeatureType() == FeatureType.PROPERTY && !member.containsFacet(SetterFacet.class)) {
            context.addFacet(NO_SETTER);
        } else {
            context.getTypeHolder().lookupFacet(EditingFacet.class).ifPresent(context::addFacet);
        }
    }
}
