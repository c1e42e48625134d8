package metamodel.facets.defaults.lifecycle;

import metamodel.api.spec.Lifecycle;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.facets.defaults.Isis;
import org.osgi.service.component.annotations.Component;

/** Finds the callbacks {@code loading()} and {@code removed()}, which only Isis up to 2.0.0-M5 has. */
@Component(service = FacetFactory.class)
@Convention(
        phase = FacetProcessingOrder.SUPPORTING_METHODS,
        models = "loading-callbacks",
        aliases = {
            Isis.FACETS + "object.callbacks.LoadCallbackFacetFactory",
            Isis.FACETS + "object.callbacks.RemoveCallbackFacetFactory"
        })
public final class IsisCallbacks extends Callbacks {
    public IsisCallbacks() {
        super(
                new Callback("loading", Lifecycle.LOADING, "LoadCallbackFacetFactory"),
                new Callback("removed", Lifecycle.REMOVED, "RemoveCallbackFacetFactory"));
    }
}
