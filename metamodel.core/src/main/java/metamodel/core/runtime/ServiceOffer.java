package metamodel.core.runtime;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import metamodel.api.spec.Extension;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.Names;
import metamodel.api.spi.Rule;
import metamodel.core.assembly.Offer;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;

/** Describes an extension service from its properties, and gets the service only when a build needs it. */
final class ServiceOffer implements Supplier<Object> {
    private final BundleContext context;
    private final ServiceReference<Object> reference;
    private final AtomicReference<@Nullable Object> service = new AtomicReference<>();
    private final String phase;
    private final Offer offer;
    private final long serviceId;

    ServiceOffer(BundleContext context, ServiceReference<Object> reference, Bundle bundle) {
        this.context = context;
        this.reference = reference;
        serviceId = (Long) reference.getProperty(Constants.SERVICE_ID);
        List<String> types = strings(Constants.OBJECTCLASS);
        String name = string(
                "component.name",
                string(Constants.SERVICE_PID, bundle.getSymbolicName() + "." + Names.withoutPackage(types.get(0))));
        phase = string(Convention.PREFIX_ + "phase", FacetProcessingOrder.EXTENSIONS.name());
        boolean phased = !Collections.disjoint(types, Offer.Role.FACTORY.types())
                || !Collections.disjoint(types, Offer.Role.POST_PROCESSOR.types());
        Extension extension = new Extension(
                name,
                String.valueOf(bundle.getSymbolicName()),
                bundle.getVersion().toString(),
                phased ? phase : "",
                string(Rule.PREFIX_ + "id", Offer.defaultRuleId(name)),
                string(Rule.PREFIX_ + "description", ""),
                strings(Convention.PREFIX_ + "aliases"));
        offer = new Offer(
                extension,
                Set.copyOf(types),
                parsedPhase().orElse(FacetProcessingOrder.EXTENSIONS),
                rankingOf(reference),
                Set.copyOf(strings(Convention.PREFIX_ + "models")),
                Boolean.parseBoolean(string(Convention.PREFIX_ + "optional", "")),
                this);
    }

    static int rankingOf(ServiceReference<?> reference) {
        return reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer ranking ? ranking : 0;
    }

    long serviceId() {
        return serviceId;
    }

    Offer offer() {
        return offer;
    }

    private Optional<FacetProcessingOrder> parsedPhase() {
        return Stream.of(FacetProcessingOrder.values())
                .filter(each -> each.name().equals(phase))
                .findFirst();
    }

    private String string(String key, String otherwise) {
        List<String> values = strings(key);
        return values.isEmpty() ? otherwise : values.get(0);
    }

    private List<String> strings(String key) {
        Object value = reference.getProperty(key);
        if (value == null) {
            return List.of();
        }
        Collection<?> values = value instanceof Object[] array
                ? Arrays.asList(array)
                : value instanceof Collection<?> all ? all : List.of(value);
        return values.stream()
                .map(String::valueOf)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    @Override
    public Object get() {
        if (service.get() == null) {
            if (parsedPhase().isEmpty()) {
                throw new IllegalArgumentException(
                        "there is no phase '" + phase + "'; there are " + List.of(FacetProcessingOrder.values()));
            }
            Object got = context.getService(reference);
            if (got != null && !service.compareAndSet(null, got)) {
                context.ungetService(reference);
            }
        }
        Object got = service.get();
        if (got == null) {
            throw new IllegalStateException("it could not be activated; the framework's log has the cause");
        }
        return got;
    }

    void release() {
        if (service.getAndSet(null) != null) {
            context.ungetService(reference);
        }
    }
}
