package metamodel.core.bundles;

import java.io.File;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import metamodel.core.work.Job;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.BundleException;
import org.osgi.framework.BundleListener;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.FrameworkListener;
import org.osgi.framework.SynchronousBundleListener;

/** Listens to the framework and keeps each bundle's history. It decides nothing: a {@link Surveyor} does that. */
public final class BundleWatcher implements AutoCloseable {

    private final BundleContext context;
    private final Runnable onChange;
    private final Runnable onEvent;
    private final Map<Bundle, BundleHistory> histories = Collections.synchronizedMap(new WeakHashMap<>());
    private final SynchronousBundleListener syncListener = event -> guarded(() -> bundleChanged(event));
    private final BundleListener asyncListener = event -> guarded(() -> bundleHasChanged(event));
    private final FrameworkListener framework = event -> guarded(() -> frameworkChanged(event));
    private volatile long lastEventAt = System.nanoTime();

    /**
     * @param onChange is run when a bundle's classes enter or leave the model, which calls for a build
     * @param onEvent is run for every other event
     */
    public BundleWatcher(BundleContext context, Runnable onChange, Runnable onEvent) {
        this.context = context;
        this.onChange = onChange;
        this.onEvent = onEvent;
    }

    public void open() {
        List<Bundle> stopped = Stream.of(context.getBundles())
                .filter(bundle -> !Bundles.isUp(bundle) && !Bundles.isPersistentlyStarted(bundle))
                .toList();
        // Treat stopped bundles as newly installed, so that the first build waits for them. Whoever installed the
        // runtime may have installed them with it, and be starting them one by one.
        if (!stopped.isEmpty() && isFirstStart()) {
            stopped.forEach(bundle -> historyOf(bundle).recordEvent(BundleEvent.INSTALLED));
        }
        context.addFrameworkListener(framework);
        context.addBundleListener(asyncListener);
        context.addBundleListener(syncListener);
        for (Bundle bundle : context.getBundles()) {
            // Declarative Services may itself still be starting: it has activated the runtime, but not yet the
            // components of other bundles.
            if (bundle.getState() == Bundle.STARTING && Bundles.isInfrastructure(bundle)) {
                historyOf(bundle).recordEvent(BundleEvent.STARTING);
            }
        }
    }

    private boolean isFirstStart() {
        try {
            File marker = context.getDataFile("started");
            return marker == null || marker.createNewFile();
        } catch (IOException cannotTell) {
            return true;
        }
    }

    BundleHistory historyOf(Bundle bundle) {
        return histories.computeIfAbsent(bundle, unknown -> new BundleHistory());
    }

    /** Returns the {@link System#nanoTime} of the last event of any bundle. */
    long lastEventAt() {
        return lastEventAt;
    }

    /** Notes that the bundle has registered a service that builds depend on. */
    public void serviceRegistered(Bundle bundle) {
        historyOf(bundle).markParticipant();
    }

    /**
     * Notes that a service which builds depend on was unregistered. If its bundle is still running the service may
     * return, so this records the likely cause: other bundles that are stopping, or else a restart of the component.
     */
    public void serviceUnregistered(Bundle bundle) {
        guarded(() -> {
            if (Bundles.isUp(bundle)) {
                List<Bundle> stopping = Stream.of(context.getBundles())
                        .filter(each -> each.getState() == Bundle.STOPPING)
                        .toList();
                stopping.forEach(each -> historyOf(each).markSupplier());
                if (stopping.isEmpty()) {
                    historyOf(bundle).setComponents(BundleHistory.Components.SERVICE_LOST);
                }
            }
        });
    }

    private void bundleChanged(BundleEvent event) {
        lastEventAt = System.nanoTime();
        Bundle bundle = event.getBundle();
        BundleHistory history = historyOf(bundle);
        boolean leaves = history.recordEvent(event.getType());
        boolean starts = event.getType() == BundleEvent.STARTED || event.getType() == BundleEvent.LAZY_ACTIVATION;
        if (starts || event.getType() == BundleEvent.STARTING) {
            history.setStartedPersistently(Bundles.isPersistentlyStarted(bundle));
        }
        if (leaves || (starts && !history.isInModel() && Bundles.domainHeaderOf(bundle) != null)) {
            onChange.run();
        } else {
            onEvent.run();
        }
    }

    private void bundleHasChanged(BundleEvent event) {
        if (event.getType() == BundleEvent.STARTED) {
            historyOf(event.getBundle()).recordStartEnded();
            onEvent.run();
        }
    }

    private void frameworkChanged(FrameworkEvent event) {
        if (event.getThrowable() instanceof BundleException failure && failure.getCause() != null) {
            historyOf(event.getBundle()).setError(Job.describe(failure.getCause()));
        }
        onEvent.run();
    }

    /**
     * Runs a listener, and tolerates the exceptions that the framework throws if the bundle was uninstalled, or the
     * runtime stopped, before the event arrived.
     */
    private void guarded(Runnable listener) {
        try {
            listener.run();
        } catch (IllegalStateException | IllegalArgumentException gone) {
            onEvent.run();
        }
    }

    @Override
    public void close() {
        context.removeBundleListener(syncListener);
        context.removeBundleListener(asyncListener);
        context.removeFrameworkListener(framework);
    }
}
