package metamodel.facets.defaults.members;

import metamodel.api.spec.FeatureType;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessMethodContext;
import metamodel.facets.defaults.Hints;
import metamodel.facets.defaults.Isis;
import metamodel.facets.defaults.layout.Layouts;
import org.osgi.service.component.annotations.Component;

/** Reads {@code @Collection}. */
@Component
@Convention(
        phase = FacetProcessingOrder.MEMBER_MODELLING,
        models = Isis.SHARED,
        aliases = Isis.FACETS + "collections.collection.CollectionAnnotationFacetFactory")
public final class CollectionAnnotation implements FacetFactory {
    @Override
    public void process(ProcessMethodContext context) {
        if (context.getFeatureType() != FeatureType.PROPERTY) {
            context.getAnnotation(Isis.COLLECTION).ifPresent(annotation -> {
                Layouts.addHidden(context, annotation);
                MemberAttributes.addEditing(context, annotation);
                MemberAttributes.addElementType(context, annotation);
                Hints.addFrom(context, annotation);
            });
        }
    }
}
