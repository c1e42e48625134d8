package metamodel.facets.defaults.members;

import java.util.Optional;
import metamodel.api.classfile.AnnotationInfo;
import metamodel.api.classfile.TypeInfo;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessParameterContext;
import metamodel.facets.defaults.Isis;
import org.osgi.service.component.annotations.Component;

/** Reads {@code @Parameter}, {@code @Nullable} and {@code @Pattern} on a parameter. */
@Component
@Convention(
        phase = FacetProcessingOrder.MEMBER_MODELLING,
        models = Isis.SHARED,
        aliases = Isis.FACETS + "param.parameter.ParameterAnnotationFacetFactory")
public final class ParameterAnnotation implements FacetFactory {
    @Override
    public void processParams(ProcessParameterContext context) {
        Optional<AnnotationInfo> parameter = context.getAnnotation(Isis.ANNOTATION + "Parameter");
        TypeInfo type = context.getParameter().getType();
        Constraints.add(context, type, parameter, "@Parameter");
        parameter
                .flatMap(Constraints::ownPattern)
                .or(() -> Constraints.beanValidationPattern(context, type))
                .ifPresent(context::addFacet);
    }
}
