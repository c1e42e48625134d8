package metamodel.core.runtime;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import metamodel.api.MetaModelService;
import metamodel.api.spec.Extension;
import metamodel.api.spi.FacetFactory;
import metamodel.core.source.DomainBundle;
import metamodel.core.work.BuildThread;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.BundleListener;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkListener;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.framework.startlevel.BundleStartLevel;
import org.osgi.framework.startlevel.FrameworkStartLevel;
import org.osgi.framework.wiring.BundleWiring;

/** Follows the bundles: which are domains, which are changing, and whether the framework has finished starting. */
final class BundleWatcher implements AutoCloseable {
    private static final String STARTING = "the framework is starting or stopping";

    private final BundleContext context;
    private final Changes changes;
    private final Transitions transitions;
    private final Predicate<Bundle> holdsIncludedClass;
    private final Map<Long, DomainBundle> domains = new HashMap<>();
    private final Map<Long, String> stoppedThemselves = new TreeMap<>();
    private final SynchronousBundleListener atOnce = this::bundleChanged;
    private final BundleListener afterwards;
    private final FrameworkListener framework = event -> releaseLate(true);

    BundleWatcher(
            BundleContext context, Changes changes, Transitions transitions, Predicate<Bundle> holdsIncludedClass) {
        this.context = context;
        this.changes = changes;
        this.transitions = transitions;
        this.holdsIncludedClass = holdsIncludedClass;
        this.afterwards = event -> {
            if (event.getType() == BundleEvent.STARTED) {
                transitions.heardStarted(event.getBundle());
                // A bundle whose own level was lowered starts without any event of the framework.
                if (changes.isHeld(STARTING)) {
                    releaseLate(false);
                }
            }
        };
    }

    void open() {
        changes.hold(STARTING);
        context.addFrameworkListener(framework);
        context.addBundleListener(afterwards);
        context.addBundleListener(atOnce);
        for (Bundle bundle : context.getBundles()) {
            if (bundle.getState() == Bundle.STARTING && isExtender(bundle)) {
                // It is starting the core's own component right now, and has others still to do.
                transitions.began(bundle, BundleEvent.STARTING);
                transitions.record(bundle, () -> {});
            } else if (bundle.getState() == Bundle.ACTIVE || bundle.getState() == Bundle.STARTING) {
                addDomain(bundle);
            }
        }
        releaseIfStarted(true);
    }

    /** Call with the lock of the changes held. */
    List<DomainBundle> domains() {
        return List.copyOf(domains.values());
    }

    /** Call with the lock of the changes held. */
    List<String> problems() {
        return List.copyOf(stoppedThemselves.values());
    }

    private void releaseLate(boolean levelIsComplete) {
        try {
            releaseIfStarted(levelIsComplete);
        } catch (IllegalStateException stopped) {
            return; // these events come late, and this one has outlived the core's bundle context
        }
    }

    /** Unless the current start level is complete, the bundles in it that have not started are waited for too. */
    private void releaseIfStarted(boolean levelIsComplete) {
        Bundle system = context.getBundle(Constants.SYSTEM_BUNDLE_LOCATION);
        if (system.getState() != Bundle.ACTIVE) {
            return;
        }
        // Karaf reports itself started and only then climbs to its real start level.
        int complete = system.adapt(FrameworkStartLevel.class).getStartLevel() - (levelIsComplete ? 0 : 1);
        if (Stream.of(context.getBundles())
                .noneMatch(bundle -> bundle.getState() != Bundle.ACTIVE && isStillToStart(bundle, complete))) {
            changes.release(STARTING);
        }
    }

    private static boolean isStillToStart(Bundle bundle, int level) {
        BundleStartLevel startLevel =
                bundle.getState() == Bundle.UNINSTALLED ? null : bundle.adapt(BundleStartLevel.class);
        if (startLevel == null || !startLevel.isPersistentlyStarted() || startLevel.getStartLevel() <= level) {
            return false;
        }
        return headerOf(bundle, MetaModelService.DOMAIN_HEADER) != null
                || String.valueOf(headerOf(bundle, Constants.IMPORT_PACKAGE))
                        .contains(FacetFactory.class.getPackageName());
    }

    private void bundleChanged(BundleEvent event) {
        Bundle bundle = event.getBundle();
        long id = bundle.getBundleId();
        switch (event.getType()) {
            case BundleEvent.STARTING, BundleEvent.STOPPING, BundleEvent.STARTED, BundleEvent.STOPPED ->
                transition(bundle, event.getType());
            case BundleEvent.LAZY_ACTIVATION -> addDomain(bundle);
            case BundleEvent.UNINSTALLED -> {
                forgive(id);
                releaseIfStarted(true); // it may have been the last one still to start
            }
            default -> {}
        }
    }

    private void transition(Bundle bundle, int event) {
        long id = bundle.getBundleId();
        if (id == Constants.SYSTEM_BUNDLE_ID && event == BundleEvent.STOPPING) {
            changes.hold(STARTING);
        }
        transitions.began(bundle, event);
        Extension running = BuildThread.runningExtension();
        if (event == BundleEvent.STOPPING && running != null && running.bundle().equals(bundle.getSymbolicName())) {
            transitions.record(
                    bundle,
                    () -> stoppedThemselves.put(id, running + " stopped its own bundle; uninstall or restart that"));
        }
        if (event == BundleEvent.STARTED) {
            forgive(id);
            addDomain(bundle);
        } else if (event == BundleEvent.STOPPING && headerOf(bundle, MetaModelService.DOMAIN_HEADER) != null) {
            transitions.record(bundle, () -> domains.remove(id));
        }
        if (event != BundleEvent.STOPPED
                && (isExtender(bundle) || (event != BundleEvent.STARTING && holdsIncludedClass.test(bundle)))) {
            transitions.record(bundle, () -> {});
        }
    }

    private void forgive(long id) {
        changes.quietly(() -> {
            if (stoppedThemselves.remove(id) != null) {
                changes.record(() -> {});
            }
        });
    }

    private void addDomain(Bundle bundle) {
        String header = headerOf(bundle, MetaModelService.DOMAIN_HEADER);
        BundleWiring wiring = header == null ? null : bundle.adapt(BundleWiring.class);
        if (header != null && wiring != null) {
            long id = bundle.getBundleId();
            transitions.record(bundle, () -> domains.putIfAbsent(id, new DomainBundle(wiring, header)));
            if (bundle.getState() != Bundle.ACTIVE && bundle.getState() != Bundle.STARTING) {
                transitions.record(bundle, () -> domains.remove(id)); // it was stopped while the core was starting
            }
        }
    }

    /** Declarative Services brings and takes the components of all bundles when it starts and stops itself. */
    private static boolean isExtender(Bundle bundle) {
        return String.valueOf(headerOf(bundle, Constants.PROVIDE_CAPABILITY)).contains("osgi.component");
    }

    private static @Nullable String headerOf(Bundle bundle, String name) {
        return bundle.getHeaders("").get(name);
    }

    @Override
    public void close() {
        context.removeBundleListener(atOnce);
        context.removeBundleListener(afterwards);
        context.removeFrameworkListener(framework);
    }
}
