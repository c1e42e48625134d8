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

/** A property or collection that does not say whether it can be edited follows its type, if it has a way to change. */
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
