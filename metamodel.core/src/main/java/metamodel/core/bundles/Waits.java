package metamodel.core.bundles;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import metamodel.api.spec.Settings;
import metamodel.core.assembly.Keys;

/** Decides, from one survey to the next, whether something is still worth waiting for. Every wait has a limit. */
final class Waits {
    /** When a wait ends. None outlasts the timeout. */
    enum Until {
        /** For what is known to be under way. */
        TIMEOUT,
        /** Until no bundle has had an event, or been starting or stopping, for the grace period. */
        QUIET,
        /** The same, but a bundle that is starting does not count: its activator may be waiting for the revision. */
        NO_EVENTS
    }

    private Map<String, Long> began = new HashMap<>();
    private Map<String, Long> beganEarlier = Map.of();
    private final Set<String> over = new HashSet<>();
    private final List<String> reasons = new ArrayList<>();
    private Settings settings = Settings.EMPTY;
    private long now;
    private long lastEventAt;
    private long lastBusyAt = System.nanoTime();

    /** Starts a survey. A wait that the last survey did not ask about is forgotten. */
    void begin(Settings current, long eventAt, boolean busy) {
        settings = current;
        now = System.nanoTime();
        lastEventAt = eventAt;
        lastBusyAt = busy ? now : lastBusyAt;
        beganEarlier = began;
        began = new HashMap<>();
        over.retainAll(beganEarlier.keySet());
        reasons.clear();
    }

    /** Returns true, and holds builds back for the reason, until the wait with this key has reached its limit. */
    boolean holdsFor(String key, Until until, String reason) {
        long since = beganEarlier.getOrDefault(key, now);
        began.put(key, since);
        long quiet = Math.min(now - since, now - lastEventAt);
        if (until == Until.QUIET) {
            quiet = Math.min(quiet, now - lastBusyAt);
        }
        if (now - since >= Keys.longestWait(settings).toNanos()
                || (until != Until.TIMEOUT && quiet >= Keys.grace(settings).toNanos())) {
            over.add(key);
        }
        return !over.contains(key) && reasons.add(reason);
    }

    List<String> reasons() {
        return List.copyOf(reasons);
    }
}
