package itest.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import metamodel.api.MetaModelService;
import metamodel.api.Revision;
import metamodel.api.RevisionListener;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.util.tracker.ServiceTracker;

/** Polls and listens for revisions while bundles come and go, and records any that break an invariant. */
public final class Readers implements AutoCloseable {
    private final BundleContext context;
    private final Consumer<Revision> check;
    private final Queue<Throwable> failures = new ConcurrentLinkedQueue<>();
    private final AtomicLong checked = new AtomicLong();
    private final List<Thread> threads =
            List.of(new Thread(() -> read(false), "reader"), new Thread(() -> read(true), "waiting reader"));
    private final ServiceRegistration<RevisionListener> listener;
    private volatile boolean closed;

    public Readers(BundleContext context, Consumer<Revision> check) {
        this.context = context;
        this.check = check;
        listener = context.registerService(RevisionListener.class, this::inspect, null);
        for (Thread thread : threads) {
            thread.setUncaughtExceptionHandler((dead, failure) -> failures.add(failure));
            thread.start();
        }
    }

    public List<Throwable> failures() {
        return List.copyOf(failures);
    }

    public long checked() {
        return checked.get();
    }

    private void read(boolean waiting) {
        ServiceTracker<MetaModelService, MetaModelService> services =
                new ServiceTracker<>(context, MetaModelService.class, null);
        services.open();
        try {
            while (!closed) {
                MetaModelService service = services.waitForService(100);
                long last = -1;
                while (!closed && service != null && service == services.getService()) {
                    Revision revision = waiting ? awaitOrCurrent(service) : service.getRevision();
                    assertThat(revision.getNumber())
                            .as("the number after %d", last)
                            .isGreaterThanOrEqualTo(last);
                    if (revision.getNumber() > last) {
                        last = revision.getNumber();
                        inspect(revision);
                    }
                    Thread.yield();
                }
            }
        } catch (InterruptedException | TimeoutException e) {
            failures.add(e);
        } finally {
            services.close();
        }
    }

    private static Revision awaitOrCurrent(MetaModelService service) throws InterruptedException, TimeoutException {
        try {
            return service.awaitRevision(Revisions.PATIENCE);
        } catch (IllegalStateException stopped) {
            return service.getRevision();
        }
    }

    private void inspect(Revision revision) {
        try {
            check.accept(revision);
            checked.incrementAndGet();
        } catch (RuntimeException | AssertionError e) {
            failures.add(e);
        }
    }

    @Override
    public void close() throws InterruptedException {
        closed = true;
        listener.unregister();
        for (Thread thread : threads) {
            thread.join();
        }
    }
}
