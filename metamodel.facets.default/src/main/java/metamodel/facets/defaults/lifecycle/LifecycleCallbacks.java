package metamodel.facets.defaults.lifecycle;

import metamodel.api.spec.Lifecycle;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.facets.defaults.Isis;
import org.osgi.service.component.annotations.Component;

/**
 * Finds the callbacks for creating, loading, saving, updating and removing that every release has. {@code saving()} and
 * {@code saved()} are older names for {@code persisting()} and {@code persisted()}.
 */
@Component(service = FacetFactory.class)
@Convention(
        phase = FacetProcessingOrder.SUPPORTING_METHODS,
        models = Isis.SHARED,
        aliases = {
            Isis.FACETS + "object.callbacks.CreatedCallbackFacetFactory",
            Isis.FACETS + "object.callbacks.LoadCallbackFacetFactory",
            Isis.FACETS + "object.callbacks.PersistCallbackViaSaveMethodFacetFactory",
            Isis.FACETS + "object.callbacks.UpdateCallbackFacetFactory",
            Isis.FACETS + "object.callbacks.RemoveCallbackFacetFactory"
        })
public final class LifecycleCallbacks extends Callbacks {
    public LifecycleCallbacks() {
        super(
                new Callback("created", Lifecycle.CREATED, "CreatedCallbackFacetFactory"),
                new Callback("loaded", Lifecycle.LOADED, "LoadCallbackFacetFactory"),
                new Callback("saving", Lifecycle.PERSISTING, "PersistCallbackViaSaveMethodFacetFactory"),
                new Callback("saved", Lifecycle.PERSISTED, "PersistCallbackViaSaveMethodFacetFactory"),
                new Callback("updating", Lifecycle.UPDATING, "UpdateCallbackFacetFactory"),
                new Callback("updated", Lifecycle.UPDATED, "UpdateCallbackFacetFactory"),
                new Callback("removing", Lifecycle.REMOVING, "RemoveCallbackFacetFactory"));
    }
}
