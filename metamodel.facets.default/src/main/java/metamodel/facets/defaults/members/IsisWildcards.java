package metamodel.facets.defaults.members;

import java.util.List;
import metamodel.api.classfile.TypeInfo;
import metamodel.api.facets.TypeOfFacet;
import metamodel.api.spec.FeatureType;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessContext;
import metamodel.api.spi.ProcessMethodContext;
import metamodel.api.spi.ProcessParameterContext;
import org.osgi.service.component.annotations.Component;

/**
 * Makes {@code Object} the element type of a collection or parameter such as {@code List<? extends Book>}, as Isis up to 2.0.0-M5
 * does. Exclude this factory to get {@code Book} instead.
 */
@Component(property = "service.ranking:Integer=10")
@Convention(phase = FacetProcessingOrder.FALLBACK_DEFAULTS, models = "wildcards-as-object")
public final class IsisWildcards implements FacetFactory {
    @Override
    public void process(ProcessMethodContext context) {
        if (context.getFeatureType() == FeatureType.COLLECTION) {
            widen(context, context.getMethod().getReturnType());
        }
    }

    @Override
    public void processParams(ProcessParameterContext context) {
        if (context.getParameter().getType().isPlural()) {
            widen(context, context.getParameter().getType());
        }
    }

    private static void widen(ProcessContext context, TypeInfo type) {
        List<TypeInfo> arguments = type.getArguments();
        if (arguments.size() == 1 && arguments.get(0).isWildcard()) {
            context.addFacet(new TypeOfFacet(context.getCls().resolve("java.lang.Object")));
        }
    }
}
