package metamodel.core.runtime;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import metamodel.api.spec.Extension;
import metamodel.core.work.BuildThread;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.framework.startlevel.BundleStartLevel;

/**
 * Remembers the extensions that stopped their own bundle during a build. No user asked for such a stop, so it is
 * reported as a problem.
 */
final class SelfStops implements SynchronousBundleListener {
    private final Changes changes;
    private final Map<Bundle, String> problems = new ConcurrentHashMap<>();

    SelfStops(Changes changes) {
        this.changes = changes;
    }

    @Override
    public void bundleChanged(BundleEvent event) {
        Bundle bundle = event.getBundle();
        Extension running = BuildThread.runningExtension();
        if (event.getType() == BundleEvent.STOPPING
                && running != null
                && running.bundle().equals(bundle.getSymbolicName())) {
            // A lazy bundle whose activator fails stops on this thread too, but stays persistently started.
            if (!bundle.adapt(BundleStartLevel.class).isPersistentlyStarted()) {
                changes.record(
                        () -> problems.put(bundle, running + " stopped its own bundle; uninstall or restart that"));
            }
        } else if ((event.getType() == BundleEvent.STARTED || event.getType() == BundleEvent.UNINSTALLED)
                && problems.containsKey(bundle)) {
            changes.record(() -> problems.remove(bundle));
        }
    }

    List<String> problems() {
        return problems.values().stream().sorted().toList();
    }
}
