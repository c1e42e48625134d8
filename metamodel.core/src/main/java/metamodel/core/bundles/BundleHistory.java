package metamodel.core.bundles;

import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleEvent;

/** What events have told about one bundle. Its real state comes first; this explains how it got there. */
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
        /** No event marks the end of its work on a lazy bundle, or on one that started before the runtime. */
        UNCONFIRMED,
        /** The bundle has started, and the event that marks the end is on its way. */
        STARTED,
        SETTLED,
        /** One has just gone, and may be back once it has been given a new configuration or reference. */
        LAPSED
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

    /** Takes an event of a synchronous listener. Returns whether it takes the bundle's classes out of the model. */
    synchronized boolean hear(int event) {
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
     * Takes the STARTED event of an ordinary listener. That comes after every synchronous listener, Declarative Services
     * among them, has done its work.
     */
    synchronized void hearStartEnded() {
        if (startsToBeHeard > 0 && --startsToBeHeard == 0 && components == Components.STARTED) {
            components = Components.SETTLED;
        }
    }

    synchronized boolean isStarting() {
        return phase == Phase.STARTING || startsToBeHeard > 0;
    }

    /** Tells one attempt to bring the bundle back from the next, so that each gets its own time. */
    synchronized long events() {
        return events;
    }

    synchronized Phase phase() {
        return phase;
    }

    /** Stops expecting anything of the bundle, unless an event has come since the given one. */
    synchronized void rest(long afterEvents) {
        if (events == afterEvents) {
            phase = Phase.RESTING;
            supplier = false;
        }
    }

    synchronized Components components() {
        return components;
    }

    synchronized void setComponents(Components state) {
        events += state == Components.LAPSED ? 1 : 0;
        components = state;
    }

    synchronized void confirmComponents(long afterEvents) {
        if (events == afterEvents) {
            components = Components.SETTLED;
        }
    }

    /** Only a bundle that was started persistently shows a deliberate stop, by losing that mark. */
    synchronized boolean wasStartedPersistently() {
        return startedPersistently == null || startedPersistently;
    }

    synchronized void setStartedPersistently(boolean persistently) {
        startedPersistently = persistently;
    }

    /** Takes the mark of a running bundle. A stop removes it before the state changes, so its absence may not count. */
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

    /** Tells whether another bundle's extension went when this bundle stopped, and so may need a service of it. */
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
