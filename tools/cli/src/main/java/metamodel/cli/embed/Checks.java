package metamodel.cli.embed;

import java.util.ArrayList;
import java.util.List;
import metamodel.api.PlainDomain;
import metamodel.api.Revision;
import metamodel.api.spec.Settings;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.ServiceRegistration;

/** Checks one domain after another in the same framework, for a command that compares them. */
public final class Checks {
    private final Embedded framework;
    private final Waiter waiter;
    private final List<ServiceRegistration<?>> registered = new ArrayList<>();

    /** Waits for the framework's next revision. */
    @FunctionalInterface
    public interface Waiter {
        Revision await(Embedded framework) throws InterruptedException;
    }

    /** Takes a framework that has its bundles, and has not been started. */
    public Checks(Embedded framework, Waiter waiter) {
        this.framework = framework;
        this.waiter = waiter;
    }

    /** Returns the revision for these settings and this domain alone. */
    public Revision of(@Nullable PlainDomain domain, Settings settings) throws InterruptedException {
        boolean first = registered.isEmpty();
        registered.forEach(ServiceRegistration::unregister);
        registered.clear();
        registered.add(framework.register(Settings.class, settings));
        if (domain != null) {
            // The domain goes first when they are taken away, so that no build reads it with the wrong settings.
            registered.add(0, framework.register(PlainDomain.class, domain));
        }
        if (first) {
            framework.start();
        }
        return waiter.await(framework);
    }
}
