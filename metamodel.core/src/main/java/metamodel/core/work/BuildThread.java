package metamodel.core.work;

import java.time.Duration;
import metamodel.api.spec.Extension;
import org.jspecify.annotations.Nullable;

/** A thread of a build. It knows which extension it is running, to credit its facets and blame its faults. */
public final class BuildThread extends Thread {
    private volatile @Nullable Extension running;

    private @Nullable Object subject;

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

    /** Returns the class that the factories are processing on the current thread, if any. */
    public static @Nullable Object currentSubject() {
        return Thread.currentThread() instanceof BuildThread thread ? thread.subject : null;
    }

    /** Sets the class that the factories are processing. The current thread must be a build thread. */
    public static void setSubject(@Nullable Object subject) {
        ((BuildThread) Thread.currentThread()).subject = subject;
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
