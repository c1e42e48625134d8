package metamodel.core.runtime;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import metamodel.api.Revision;
import metamodel.api.RevisionListener;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.util.tracker.ServiceTracker;

/** Gives each registered listener a mailbox of its own. */
final class Listeners extends ServiceTracker<RevisionListener, Mailbox> {
    private final Supplier<Revision> current;
    private final BiFunction<String, Consumer<Revision>, Mailbox> mailboxes;
    private final Set<Mailbox> open = ConcurrentHashMap.newKeySet();

    Listeners(
            BundleContext context,
            Supplier<Revision> current,
            BiFunction<String, Consumer<Revision>, Mailbox> mailboxes) {
        super(context, RevisionListener.class, null);
        this.current = current;
        this.mailboxes = mailboxes;
    }

    void post(Revision revision) {
        open.forEach(mailbox -> mailbox.post(revision));
    }

    @Override
    public Mailbox addingService(ServiceReference<RevisionListener> reference) {
        Object component = reference.getProperty("component.name");
        Bundle bundle = reference.getBundle();
        String name = "The listener " + (component == null ? "" : component + " ") + "of bundle "
                + (bundle == null ? "?" : bundle.getSymbolicName());
        // Get the service on the mailbox's thread, since that may activate a component, which runs the listener's own
        // code and may block.
        AtomicReference<@Nullable RevisionListener> listener = new AtomicReference<>();
        Mailbox mailbox = mailboxes.apply(name, revision -> {
            if (listener.get() == null) {
                listener.set(context.getService(reference));
            }
            Optional.ofNullable(listener.get()).ifPresent(each -> each.revisionPublished(revision));
        });
        open.add(mailbox);
        Revision revision = current.get();
        if (revision.getNumber() > 0) {
            mailbox.post(revision);
        }
        return mailbox;
    }

    @Override
    public void removedService(ServiceReference<RevisionListener> reference, Mailbox mailbox) {
        open.remove(mailbox);
        mailbox.close();
        context.ungetService(reference);
    }
}
