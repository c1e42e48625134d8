package metamodel.core.runtime;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import metamodel.api.MetaModelService;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.bundle.Capability;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.condition.Condition;

/**
 * The condition that is registered while the model is valid. Registering and withdrawing it runs the code of the
 * components that depend on it, so that happens on a thread of its own.
 */
@Capability(
        namespace = "osgi.service",
        attribute = "objectClass:List<String>=org.osgi.service.condition.Condition",
        uses = Condition.class)
final class ValidCondition {
    private final BundleContext context;
    private final Executor threads;
    private final AtomicReference<@Nullable ServiceRegistration<?>> registration = new AtomicReference<>();
    private CompletableFuture<?> latest = CompletableFuture.completedFuture(null);
    private volatile boolean wanted;
    private boolean closed;

    ValidCondition(BundleContext context, Executor threads) {
        this.context = context;
        this.threads = threads;
    }

    /** Registers or unregisters the condition asynchronously. The future completes when that is done. */
    synchronized Future<?> set(boolean valid) {
        if (valid != wanted && !closed) {
            wanted = valid;
            latest = latest.handleAsync(
                    (done, failure) -> {
                        if (valid && wanted) {
                            register();
                        } else {
                            withdraw();
                        }
                        return valid;
                    },
                    threads);
            return latest;
        }
        return CompletableFuture.completedFuture(null);
    }

    private void register() {
        registration.set(context.registerService(
                Condition.class,
                Condition.INSTANCE,
                FrameworkUtil.asDictionary(Map.of(Condition.CONDITION_ID, MetaModelService.VALID_CONDITION))));
        if (!wanted) {
            withdraw();
        }
    }

    private void withdraw() {
        ServiceRegistration<?> registered = registration.getAndSet(null);
        if (registered != null) {
            registered.unregister();
        }
    }

    /** Withdraws the condition on the calling thread, as the runtime stops. */
    void close() {
        synchronized (this) {
            closed = true; // the worker may still be publishing a valid revision
            wanted = false;
        }
        withdraw();
    }
}
