package metamodel.facets.defaults.members;

import java.util.Optional;
import metamodel.api.classfile.AnnotationInfo;
import metamodel.api.classfile.TypeInfo;
import metamodel.api.spec.FeatureType;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessMethodContext;
import metamodel.facets.defaults.Isis;
import metamodel.facets.defaults.layout.Layouts;
import org.osgi.service.component.annotations.Component;

/** Reads {@code @Property}, {@code @Nullable} and {@code @Pattern} on a property. */
@Component
@Convention(
        phase = FacetProcessingOrder.MEMBER_MODELLING,
        models = Isis.SHARED,
        aliases = Isis.FACETS + "properties.property.PropertyAnnotationFacetFactory")
public final class PropertyAnnotation implements FacetFactory {
    @Override
    public void process(ProcessMethodContext context) {
        Optional<AnnotationInfo> property = context.getAnnotation(Isis.PROPERTY);
        property.ifPresent(annotation -> Layouts.addHidden(context, annotation));
        if (context.getFeatureType() == FeatureType.PROPERTY) {
            TypeInfo type = context.getMethod().getReturnType();
            Constraints.add(context, type, property, "@Property");
            property.ifPresent(annotation -> MemberAttributes.addEditing(context, annotation));
            Constraints.beanValidationPattern(context, type)
                    .or(() -> property.filter(annotation -> type.getName().equals(Isis.STRING))
                            .flatMap(Constraints::ownPattern))
                    .ifPresent(context::addFacet);
        }
    }
}
