package metamodel.facets.defaults.members;

import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessClassContext;
import org.osgi.service.component.annotations.Component;

/** Ignores every method that is static or not public, as Isis up to 2.0.0-M6 does. */
@Component(property = "service.ranking:Integer=-10")
@Convention(phase = FacetProcessingOrder.METHOD_REMOVING, models = "public-members")
public final class IsisVisibility implements FacetFactory {
    @Override
    public void process(ProcessClassContext context) {
        context.ignoreMethods(method -> !method.isPublicInstanceMethod());
    }
}
