package metamodel.core.bundles;

import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleEvent;

/**
 * What the framework's events have told about one bundle. A survey goes by the bundle's actual state, and uses this to
 * learn how the bundle got there and what may happen next.
 */
final class BundleHistory {
    enum Phase {
        /** Nothing is known, or nothing more is expected. */
        RESTING,
        /** Installed a moment ago, and so likely to be started next. */
        NEW,
        STARTING,
        RUNNING,
        /** Its activator threw. */
        FAILED,
        STOPPED,
        /** Updated or refreshed since it last ran. */
        REPLACED
    }

    /** How far Declarative Services is known to have got with the bundle's components. */
    enum Components {
        /** Unknown. No event marks the end of its work on a lazy bundle, or on one that started before the runtime. */
        UNCONFIRMED,
        /**
         * The bundle has started, but the asynchronous STARTED event, which marks the end of that work, has not come.
         */
        STARTED,
        SETTLED,
        /**
         * A service has just been unregistered, and may return once its component has a new configuration or reference.
         */
        SERVICE_LOST
    }

    private Phase phase = Phase.RESTING;
    private Components components = Components.UNCONFIRMED;
    private int startsToBeHeard;
    private long events;
    private @Nullable Boolean startedPersistently;
    private boolean participant;
    private boolean supplier;
    private boolean inModel;
    private String error = "";

    /**
     * Records an event from the synchronous listener. Returns whether it takes the bundle's classes out of the model.
     */
    synchronized boolean recordEvent(int event) {
        events++;
        switch (event) {
            case BundleEvent.INSTALLED -> phase = Phase.NEW;
            case BundleEvent.STARTING -> {
                phase = Phase.STARTING;
                error = "";
            }
            case BundleEvent.LAZY_ACTIVATION, BundleEvent.STARTED -> {
                phase = Phase.RUNNING;
                components = event == BundleEvent.STARTED ? Components.STARTED : Components.UNCONFIRMED;
                startsToBeHeard += event == BundleEvent.STARTED ? 1 : 0;
            }
            case BundleEvent.STOPPING -> phase = phase == Phase.STARTING ? Phase.FAILED : Phase.STOPPED;
            case BundleEvent.UNRESOLVED, BundleEvent.UPDATED ->
                phase = phase == Phase.RESTING || phase == Phase.NEW ? phase : Phase.REPLACED;
            default -> {}
        }
        if (event != BundleEvent.STOPPING && event != BundleEvent.UNRESOLVED) {
            return false;
        }
        boolean leaves = inModel;
        inModel = false;
        components = Components.UNCONFIRMED;
        return leaves;
    }

    /**
     * Records the STARTED event from the asynchronous listener. That arrives after every synchronous listener has
     * returned, so Declarative Services has processed the bundle by then.
     */
    synchronized void recordStartEnded() {
        if (startsToBeHeard > 0 && --startsToBeHeard == 0 && components == Components.STARTED) {
            components = Components.SETTLED;
        }
    }

    synchronized boolean isStarting() {
        return phase == Phase.STARTING || startsToBeHeard > 0;
    }

    /**
     * Returns the number of events so far. It is part of the key of a wait, so each new attempt to start the bundle
     * gets a new time limit.
     */
    synchronized long events() {
        return events;
    }

    synchronized Phase phase() {
        return phase;
    }

    /**
     * Stops waiting for the bundle, unless it has had another event since {@link #events} returned the given number.
     */
    synchronized void stopWaiting(long afterEvents) {
        if (events == afterEvents) {
            phase = Phase.RESTING;
            supplier = false;
        }
    }

    synchronized Components components() {
        return components;
    }

    synchronized void setComponents(Components state) {
        events += state == Components.SERVICE_LOST ? 1 : 0;
        components = state;
    }

    synchronized void confirmComponents(long afterEvents) {
        if (events == afterEvents) {
            components = Components.SETTLED;
        }
    }

    /**
     * Tells whether the bundle's last start was persistent, which is assumed if unknown. Only then can a deliberate
     * stop be told from an update, because the stop clears the autostart setting.
     */
    synchronized boolean wasStartedPersistently() {
        return startedPersistently == null || startedPersistently;
    }

    synchronized void setStartedPersistently(boolean persistently) {
        startedPersistently = persistently;
    }

    /**
     * Records the autostart setting of a running bundle. A stop clears the setting before the bundle's state changes,
     * so false is believed only if nothing is known yet.
     */
    synchronized void seePersistentMark(boolean marked) {
        if (marked || startedPersistently == null) {
            startedPersistently = marked;
        }
    }

    /** Tells whether the bundle has brought classes or services to the model, in this or an earlier version. */
    synchronized boolean isParticipant() {
        return participant;
    }

    synchronized void markParticipant() {
        participant = true;
    }

    /** Notes that builds read classes of the bundle. */
    synchronized void markInModel() {
        participant = true;
        inModel = true;
    }

    synchronized boolean isInModel() {
        return inModel;
    }

    /**
     * Tells whether another bundle's extension was unregistered while this bundle stopped, which suggests that the
     * extension needs one of this bundle's services.
     */
    synchronized boolean isSupplier() {
        return supplier;
    }

    synchronized void markSupplier() {
        supplier = true;
    }

    /** Returns what the framework last reported about a failed start; empty if it reported nothing. */
    synchronized String error() {
        return error;
    }

    synchronized void setError(String message) {
        error = message;
    }
}
