package metamodel.webconsole;

import java.util.Map;
import java.util.stream.Stream;
import metamodel.api.MetaModelService;
import metamodel.api.RevisionListener;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/**
 * Registers the model page with the Web Console, as a servlet of the one API that the console wants. Web Console 4
 * takes only {@code javax.servlet}, and 5 warns of a "legacy plugin" for each such servlet that it sees.
 */
@Component(
        service = {},
        property = {
            "felix.webconsole.label=metamodel",
            "felix.webconsole.title=Metamodel",
            "felix.webconsole.category=Main"
        })
public final class ModelPlugin {
    private final BundleContext context;
    private final Map<String, Object> properties;
    private final History history;
    private final Site site;
    private final ServiceRegistration<RevisionListener> listener;
    private final SynchronousBundleListener consoles = this::bundleChanged;

    private @Nullable Offer offer;
    private boolean deactivated;

    private record Offer(ServletApi api, ServiceRegistration<?> registration) {}

    @Activate
    public ModelPlugin(BundleContext context, Map<String, Object> properties, @Reference MetaModelService service) {
        this.context = context;
        this.properties = Map.copyOf(properties);
        history = new History(service.getRevision());
        site = new Site(history);
        context.addBundleListener(history);
        listener = context.registerService(RevisionListener.class, history, null);
    }

    /** Until a console starts, the servlet is one of {@code javax.servlet}. */
    @Activate
    synchronized void activate() {
        context.addBundleListener(consoles);
        offer(Stream.of(context.getBundles())
                .filter(bundle -> bundle.getState() == Bundle.STARTING || bundle.getState() == Bundle.ACTIVE)
                .flatMap(bundle -> ServletApi.wantedBy(bundle).stream())
                .findFirst()
                .orElse(ServletApi.JAVAX));
    }

    /** This event comes before the console's activator looks for plugins. */
    private void bundleChanged(BundleEvent event) {
        if (event.getType() == BundleEvent.STARTING) {
            ServletApi.wantedBy(event.getBundle()).ifPresent(this::offer);
        }
    }

    private synchronized void offer(ServletApi api) {
        if (deactivated || (offer != null && offer.api() == api)) {
            return;
        }
        withdraw();
        if (api.isVisibleTo(context.getBundle())) {
            offer = new Offer(
                    api,
                    context.registerService(
                            api.serviceName(), api.servletFor(site), FrameworkUtil.asDictionary(properties)));
        }
    }

    private void withdraw() {
        if (offer != null) {
            offer.registration().unregister();
            offer = null;
        }
    }

    @Deactivate
    synchronized void deactivate() {
        deactivated = true;
        withdraw();
        listener.unregister();
        context.removeBundleListener(consoles);
        context.removeBundleListener(history);
    }
}
