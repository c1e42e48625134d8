package metamodel.core.runtime;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import metamodel.core.model.Services;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** Gives live objects their services from the framework's registry. */
final class RegistryServices implements Services {
    private final BundleContext context;

    RegistryServices(BundleContext context) {
        this.context = context;
    }

    @Override
    public List<Object> get(Class<?> type, int most, Consumer<Runnable> onRelease) {
        List<Object> services = new ArrayList<>();
        for (ServiceReference<?> reference : references(type)) {
            Object service = services.size() < most ? context.getService(reference) : null;
            if (service != null) {
                onRelease.accept(() -> context.ungetService(reference));
                // The lookup is by name, since the core imports no domain package. So skip a service that implements
                // another version of the class.
                if (type.isInstance(service)) {
                    services.add(service);
                }
            }
        }
        return services;
    }

    private List<ServiceReference<?>> references(Class<?> type) {
        try {
            ServiceReference<?>[] all = context.getAllServiceReferences(type.getName(), null);
            return all == null
                    ? List.of()
                    : Stream.of(all).sorted(Comparator.reverseOrder()).toList();
        } catch (InvalidSyntaxException e) {
            throw new AssertionError("there is no filter", e);
        }
    }
}
