package metamodel.core.runtime;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/**
 * What the framework's threads have reported, and how far the worker has caught up. Nothing outside this package is
 * called while its lock is held.
 */
final class Changes {
    private volatile long reported = 1;
    private long events;
    private long requests;
    private Mark settled = new Mark(0, 0, 0);
    private String obstacle = "";
    private boolean closed;

    /**
     * A moment in the life of the runtime.
     *
     * @param reported the changes so far, each of which calls for a build
     * @param events the other events so far, each of which calls for a look at the bundles
     * @param requests how often clients have asked for an up-to-date revision
     */
    record Mark(long reported, long events, long requests) {
        boolean followsNothingSince(Mark earlier) {
            return reported == earlier.reported && events == earlier.events;
        }
    }

    /** What a build is to work from, as it stood at the mark. */
    record Batch<T>(Mark mark, T state) {}

    /** Applies a change to the state that {@link #next} reads, and calls for a build. */
    synchronized void record(Runnable change) {
        change.run();
        reported++;
        notifyAll();
    }

    synchronized void noteEvent() {
        events++;
        notifyAll();
    }

    synchronized Mark mark() {
        return new Mark(reported, events, requests);
    }

    /**
     * Waits until something has happened since the mark or, unless it is zero, the period has passed. Returns nothing
     * once closed.
     */
    @SuppressWarnings("WaitNotInLoop") // waking early only costs a look at the bundles
    synchronized <T> Optional<Batch<T>> next(Mark seen, Duration period, Supplier<T> state)
            throws InterruptedException {
        if (!closed && mark().followsNothingSince(seen) && requests == seen.requests) {
            wait(period.toMillis());
        }
        return closed ? Optional.empty() : Optional.of(new Batch<>(mark(), state.get()));
    }

    boolean isOvertaken(Mark mark) {
        return reported != mark.reported;
    }

    synchronized boolean callsForABuild(Mark mark) {
        return mark.reported != settled.reported;
    }

    /** Says what keeps the next revision from being published. */
    synchronized void setObstacle(String reason) {
        obstacle = reason;
    }

    /** Says that the current revision holds everything up to the mark. */
    synchronized void settle(Mark mark) {
        settled = mark;
        obstacle = "";
        notifyAll();
    }

    /** Has the worker look at the bundles again, since not every change in them comes with an event. */
    synchronized void awaitSettled(Duration timeout) throws InterruptedException, TimeoutException {
        requests++;
        notifyAll();
        Mark wanted = mark();
        long start = System.nanoTime();
        long allowed = TimeUnit.NANOSECONDS.convert(timeout);
        while (settled.requests < wanted.requests) {
            long left = allowed - (System.nanoTime() - start);
            boolean nothingPending = settled.reported >= wanted.reported && obstacle.isEmpty();
            if (nothingPending && (closed || left <= 0)) {
                return;
            }
            if (closed) {
                throw new IllegalStateException("the metamodel runtime has stopped");
            }
            if (left <= 0) {
                throw new TimeoutException("no revision after " + timeout.toMillis() + " ms: "
                        + (obstacle.isEmpty() ? "the build is still running" : obstacle));
            }
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
    }

    synchronized void close() {
        closed = true;
        reported++;
        notifyAll();
    }
}
