package metamodel.core.bundles;

import java.time.Duration;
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
    /** When a wait ends. None lasts longer than {@link Keys#longestWait}. */
    enum Until {
        /** Only at that limit. This is for something that is known to be in progress. */
        TIMEOUT,
        /** Until no bundle has had an event, or been starting or stopping, for the grace period. */
        QUIET,
        /**
         * Like QUIET, but only events count. A bundle may stay in STARTING because its activator is waiting for the
         * revision.
         */
        NO_EVENTS,
        /** After three seconds, whatever the grace period is. This is for an event that is already on its way. */
        MOMENT
    }

    private static final Duration A_MOMENT = Duration.ofSeconds(3);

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

    /**
     * Returns whether builds should still wait for what the key names, and if so records the reason. Returns false once
     * that wait has reached its limit.
     */
    boolean shouldWait(String key, Until until, String reason) {
        long since = beganEarlier.getOrDefault(key, now);
        began.put(key, since);
        long quiet = Math.min(now - since, now - lastEventAt);
        if (until == Until.QUIET) {
            quiet = Math.min(quiet, now - lastBusyAt);
        }
        boolean ended = switch (until) {
            case TIMEOUT -> false;
            case QUIET, NO_EVENTS -> quiet >= Keys.grace(settings).toNanos();
            case MOMENT -> now - since >= A_MOMENT.toNanos();
        };
        if (ended || now - since >= Keys.longestWait(settings).toNanos()) {
            over.add(key);
        }
        return !over.contains(key) && reasons.add(reason);
    }

    List<String> reasons() {
        return List.copyOf(reasons);
    }
}
