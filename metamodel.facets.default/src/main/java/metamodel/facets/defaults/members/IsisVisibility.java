package metamodel.facets.defaults.members;

import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessClassContext;
import org.osgi.service.component.annotations.Component;

/** Isis sees public instance methods alone. */
@Component(property = "service.ranking:Integer=-10")
@Convention(phase = FacetProcessingOrder.METHOD_REMOVING, models = "public-members")
public final class IsisVisibility implements FacetFactory {
    @Override
    public void process(ProcessClassContext context) {
        context.ignoreMethods(method -> !method.isPublicInstanceMethod());
    }
}
