package metamodel.core.runtime;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import metamodel.api.PlainDomain;
import metamodel.api.spec.Settings;
import metamodel.core.assembly.Candidate;
import metamodel.core.assembly.ServiceProperties;
import metamodel.core.bundles.Offer;
import metamodel.core.source.PlainRequest;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.util.tracker.ServiceTracker;
import org.osgi.util.tracker.ServiceTrackerCustomizer;

/** Tracks the services that a build depends on: extensions, plain domains and settings. */
final class Whiteboard implements ServiceTrackerCustomizer<Object, Bundle>, AutoCloseable {

    private final BundleContext context;
    private final Changes changes;
    private final ServiceTracker<Object, Bundle> tracker;
    private final Map<ServiceReference<Object>, Entry> entries = new HashMap<>();

    private record Entry(Object value, int ranking, long serviceId) {}

    Whiteboard(BundleContext context, Changes changes) throws InvalidSyntaxException {
        this.context = context;
        this.changes = changes;
        StringBuilder filter = new StringBuilder("(|");
        Stream.concat(
                        Stream.of(Candidate.Role.values()).flatMap(role -> role.types().stream()),
                        Stream.of(PlainDomain.class.getName(), Settings.class.getName()))
                .forEach(type -> filter.append("(objectClass=").append(type).append(')'));
        tracker = new ServiceTracker<>(
                context, context.createFilter(filter.append(')').toString()), this);
    }

    void open() {
        tracker.open();
    }

    /** Call this, and the next two methods, with the lock of {@link Changes} held. */
    List<Offer> offers() {
        // The order of registration settles a tie between two services of one bundle with one name.
        return valuesOf(
                        ServiceCandidate.class,
                        Comparator.comparing(
                                each -> each.offer().candidate().extension().name()))
                .map(ServiceCandidate::offer)
                .toList();
    }

    /**
     * Returns the plain domains. Of several with the same paths only the last counts, so a client can have the files
     * read again by registering a new one before it unregisters the old, and no revision lacks them.
     */
    List<PlainRequest> plainDomains() {
        Map<List<List<?>>, PlainRequest> latest = new LinkedHashMap<>();
        valuesOf(
                        PlainRequest.class,
                        Comparator.comparing(each -> each.domain().inputs().toString()))
                .forEach(each -> latest.put(
                        List.of(
                                each.domain().inputs(),
                                each.domain().classPath(),
                                each.domain().nestedDomains()),
                        each));
        return List.copyOf(latest.values());
    }

    Settings settings() {
        return valuesOf(
                        Settings.class,
                        Comparator.comparing(settings -> settings.asMap().toString()))
                .reduce((higher, lower) -> lower.with(higher))
                .orElse(Settings.EMPTY);
    }

    /**
     * Returns the services of a type, highest ranking first. Ties go to the comparator before the service id, so that
     * the order of registration does not affect the result.
     */
    private <T> Stream<T> valuesOf(Class<T> type, Comparator<T> ties) {
        return entries.values().stream()
                .filter(entry -> type.isInstance(entry.value))
                .sorted(Comparator.comparingInt(Entry::ranking)
                        .reversed()
                        .thenComparing(entry -> type.cast(entry.value), ties)
                        .thenComparingLong(Entry::serviceId))
                .map(entry -> type.cast(entry.value));
    }

    @Override
    public @Nullable Bundle addingService(ServiceReference<Object> reference) {
        Bundle bundle = reference.getBundle();
        if (bundle != null) {
            replace(reference, bundle, true);
        }
        return bundle;
    }

    @Override
    public void modifiedService(ServiceReference<Object> reference, Bundle bundle) {
        replace(reference, bundle, true);
    }

    @Override
    public void removedService(ServiceReference<Object> reference, Bundle bundle) {
        replace(reference, bundle, false);
    }

    private void replace(ServiceReference<Object> reference, Bundle bundle, boolean present) {
        Object value = present ? valueOf(reference, bundle) : null;
        Entry entry = value == null
                ? null
                : new Entry(value, new ServiceProperties(reference::getProperty).ranking(), (Long)
                        reference.getProperty(Constants.SERVICE_ID));
        List<@Nullable Entry> replaced = new ArrayList<>();
        Object changed = reference.getProperty(PlainDomain.CHANGED);
        changes.record(() -> replaced.add(
                entry == null
                        ? entries.remove(reference)
                        : entries.put(reference, asRequest(entry, entries.get(reference), changed))));
        Entry old = replaced.get(0);
        if (old != null && old.value instanceof ServiceCandidate candidate) {
            candidate.release();
        }
    }

    private static Entry asRequest(Entry entry, @Nullable Entry old, @Nullable Object changed) {
        return entry.value instanceof PlainDomain domain
                ? new Entry(
                        new PlainRequest(
                                domain,
                                old != null && old.value instanceof PlainRequest before ? before : null,
                                changed),
                        entry.ranking,
                        entry.serviceId)
                : entry;
    }

    private @Nullable Object valueOf(ServiceReference<Object> reference, Bundle bundle) {
        List<String> types = List.of((String[]) reference.getProperty(Constants.OBJECTCLASS));
        if (!types.contains(PlainDomain.class.getName()) && !types.contains(Settings.class.getName())) {
            return new ServiceCandidate(context, reference, bundle);
        }
        Object value = context.getService(reference);
        context.ungetService(reference); // it is immutable data, so it can be used after its release
        return value;
    }

    @Override
    public void close() {
        tracker.close();
    }
}
