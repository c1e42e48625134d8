package metamodel.core.work;

import java.util.function.Supplier;

/** A value that is computed, and stands until something that its computation read has changed. */
public class Result<V> extends Value<V> implements Signal.Dependant {
    private boolean outdated = true;
    private volatile boolean retired;

    public final synchronized boolean isOutdated() {
        return outdated;
    }

    @Override
    public final synchronized void outdate() {
        if (!outdated) {
            outdated = true;
            fallDue();
        }
    }

    void fallDue() {}

    /** Drops the value for good. Signals may still refer to this result, and must not keep a bundle in memory. */
    public void retire() {
        retired = true;
        set(null);
    }

    @Override
    public final boolean isRetired() {
        return retired;
    }

    /** Returns the value, after computing it if it is outdated. */
    public final V get(Supplier<V> computation) {
        if (isOutdated()) {
            compute(computation);
        }
        return get();
    }

    /** Computes the value on this build thread. If that throws, as when the build is dropped, nothing has changed. */
    public final void compute(Supplier<V> computation) {
        set(BuildThread.compute(this, computation));
        synchronized (this) {
            outdated = false;
        }
    }
}
