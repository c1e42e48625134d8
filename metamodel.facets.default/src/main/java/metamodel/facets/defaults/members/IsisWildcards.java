package metamodel.facets.defaults.members;

import java.util.List;
import metamodel.api.classfile.TypeInfo;
import metamodel.api.facets.TypeOfFacet;
import metamodel.api.spec.FeatureType;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessMethodContext;
import org.osgi.service.component.annotations.Component;

/**
 * Makes {@code Object} the element type of a collection such as {@code List<? extends Book>}, as Isis up to 2.0.0-M5
 * does. Exclude this factory to get {@code Book} instead.
 */
@Component(property = "service.ranking:Integer=10")
@Convention(phase = FacetProcessingOrder.FALLBACK_DEFAULTS, models = "wildcards-as-object")
public final class IsisWildcards implements FacetFactory {
    @Override
    public void process(ProcessMethodContext context) {
        List<TypeInfo> arguments = context.getMethod().getReturnType().getArguments();
        if (context.getFeatureType() == FeatureType.COLLECTION
                && arguments.size() == 1
                && arguments.get(0).isWildcard()) {
            context.addFacet(new TypeOfFacet(context.getCls().resolve("java.lang.Object")));
        }
    }
}
