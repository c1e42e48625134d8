package metamodel.core.work;

import java.time.Duration;
import java.util.function.Supplier;
import metamodel.api.spec.Extension;
import org.jspecify.annotations.Nullable;

/** A thread of a build. It knows which extension it is running, to credit its facets and blame its faults, and which result it is computing. */
public final class BuildThread extends Thread {
    private volatile @Nullable Extension running;

    private @Nullable Result<?> computing;

    /**
     * Counts the calls to extensions. It is not volatile: the watchdog only needs to see it stop changing while a call
     * hangs.
     */
    private long calls;

    private long callsLastSeen = -1;
    private long lastSeenAt;

    BuildThread(Runnable task) {
        super(task, "metamodel-build");
        setDaemon(true);
    }

    /** Returns the extension that the current thread is running, if any. */
    public static @Nullable Extension runningExtension() {
        return Thread.currentThread() instanceof BuildThread thread ? thread.running : null;
    }

    /** Returns the result that the current thread is computing, if any. */
    public static @Nullable Result<?> computing() {
        return Thread.currentThread() instanceof BuildThread thread ? thread.computing : null;
    }

    static <V> V compute(Result<V> result, Supplier<V> computation) {
        BuildThread thread = (BuildThread) Thread.currentThread();
        Result<?> outer = thread.computing;
        thread.computing = result;
        try {
            return computation.get();
        } finally {
            thread.computing = outer;
        }
    }

    void enter(Extension extension) {
        calls++;
        running = extension;
    }

    void leave() {
        running = null;
        Thread.interrupted(); // an extension may have left the flag set
    }

    /** Returns the extension that has been in one call for longer than the timeout. Only the watchdog calls this. */
    @Nullable
    Extension hangsIn(Duration timeout) {
        Extension extension = running;
        long now = System.nanoTime();
        if (extension == null || calls != callsLastSeen) {
            callsLastSeen = calls;
            lastSeenAt = now;
            return null;
        }
        return now - lastSeenAt >= timeout.toNanos() ? extension : null;
    }
}
