package metamodel.core.runtime;

import java.util.HashMap;
import java.util.Map;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleEvent;

/**
 * Holds builds back while a bundle is bringing or taking its components, so that no revision has only some of them.
 *
 * <p>Declarative Services registers them from a synchronous listener, during the STARTED event. Ordinary listeners hear
 * of that event only after all synchronous ones, so they mark its end. Bundles that bring nothing hold nothing up, which
 * lets a client wait for a revision while it starts.
 */
final class Transitions {
    private final Changes changes;
    private final Map<Long, Transition> byBundle = new HashMap<>();

    private static final class Transition {
        private boolean open;
        private int startsToBeHeard;
    }

    Transitions(Changes changes) {
        this.changes = changes;
    }

    /** Takes the events of a synchronous listener. */
    void began(Bundle bundle, int event) {
        long id = bundle.getBundleId();
        changes.quietly(() -> {
            Transition transition = byBundle.computeIfAbsent(id, none -> new Transition());
            transition.open = event == BundleEvent.STARTING || event == BundleEvent.STOPPING;
            transition.startsToBeHeard += event == BundleEvent.STARTED ? 1 : 0;
            endIfOver(id, transition);
        });
    }

    /** Takes the STARTED events of an ordinary listener. */
    void heardStarted(Bundle bundle) {
        long id = bundle.getBundleId();
        changes.quietly(() -> {
            Transition transition = byBundle.get(id);
            if (transition != null && transition.startsToBeHeard > 0) {
                transition.startsToBeHeard--;
                endIfOver(id, transition);
            }
        });
    }

    private void endIfOver(long id, Transition transition) {
        if (!transition.open && transition.startsToBeHeard == 0) {
            byBundle.remove(id);
            changes.release(reason(id));
        }
    }

    /** Records a change that a bundle made, and holds builds until the bundle has finished starting or stopping. */
    void record(Bundle bundle, Runnable change) {
        // Declarative Services may hear of a stop, and take the components away, before this class does.
        if (bundle.getState() == Bundle.STOPPING) {
            began(bundle, BundleEvent.STOPPING);
        }
        long id = bundle.getBundleId();
        changes.record(() -> {
            change.run();
            if (byBundle.containsKey(id)) {
                changes.hold(reason(id));
            }
        });
        int state = bundle.getState();
        if (state == Bundle.RESOLVED || state == Bundle.INSTALLED || state == Bundle.UNINSTALLED) {
            began(bundle, BundleEvent.STOPPED); // the stop ended on another thread meanwhile
        }
    }

    private static String reason(long id) {
        return "bundle " + id + " is starting or stopping";
    }
}
