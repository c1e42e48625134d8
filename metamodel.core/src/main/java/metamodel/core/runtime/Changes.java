package metamodel.core.runtime;

import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/**
 * What the framework's threads have reported, and how far the worker has caught up. Its lock is the only one that both
 * take, and nothing outside this package is called while it is held.
 */
final class Changes {
    private final Set<String> holds = new TreeSet<>();
    private volatile long reported = 1;
    private long settled;
    private boolean closed;

    /** What a build is to work from, and how many changes that takes in. */
    record Batch<T>(long upTo, T state) {}

    /** Applies a change to the state that {@link #next} reads, and calls for a rebuild. */
    synchronized void record(Runnable change) {
        change.run();
        reported++;
        notifyAll();
    }

    /** Applies a change that calls for no rebuild. */
    synchronized void quietly(Runnable change) {
        change.run();
    }

    /** Keeps builds from starting until the same reason is released. */
    synchronized void hold(String reason) {
        holds.add(reason);
    }

    synchronized boolean isHeld(String reason) {
        return holds.contains(reason);
    }

    synchronized void release(String reason) {
        holds.remove(reason);
        notifyAll();
    }

    /** Waits until there is something to build and nothing holds it up. Returns nothing once closed. */
    synchronized <T> Optional<Batch<T>> next(Supplier<T> state) throws InterruptedException {
        while (!closed && (settled == reported || !holds.isEmpty())) {
            wait();
        }
        return closed ? Optional.empty() : Optional.of(new Batch<>(reported, state.get()));
    }

    boolean isOvertaken(Batch<?> batch) {
        return reported != batch.upTo;
    }

    synchronized void settle(Batch<?> batch) {
        settled = batch.upTo;
        notifyAll();
    }

    synchronized void awaitSettled(Duration timeout) throws InterruptedException, TimeoutException {
        long wanted = reported;
        long start = System.nanoTime();
        long allowed = TimeUnit.NANOSECONDS.convert(timeout);
        while (settled < wanted) {
            long left = allowed - (System.nanoTime() - start);
            if (closed) {
                throw new IllegalStateException("the metamodel runtime has stopped");
            }
            if (left <= 0) {
                throw new TimeoutException("no revision after " + timeout.toMillis() + " ms: "
                        + (holds.isEmpty() ? "the build is still running" : String.join("; ", holds)));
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
