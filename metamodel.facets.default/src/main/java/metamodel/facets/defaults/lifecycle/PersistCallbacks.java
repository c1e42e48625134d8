package metamodel.facets.defaults.lifecycle;

import metamodel.api.spec.Lifecycle;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.facets.defaults.Isis;
import org.osgi.service.component.annotations.Component;

/** Finds the callbacks {@code persisting()} and {@code persisted()}. */
@Component(service = FacetFactory.class)
@Convention(
        phase = FacetProcessingOrder.SUPPORTING_METHODS,
        models = Isis.SHARED,
        aliases = Isis.FACETS + "object.callbacks.PersistCallbackFacetFactory")
public final class PersistCallbacks extends Callbacks {
    public PersistCallbacks() {
        super(
                new Callback("persisting", Lifecycle.PERSISTING, "PersistCallbackFacetFactory"),
                new Callback("persisted", Lifecycle.PERSISTED, "PersistCallbackFacetFactory"));
    }
}
