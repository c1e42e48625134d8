package metamodel.api;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Gives the current model. The runtime registers one such service.
 *
 * <p>Its methods throw {@link IllegalStateException} when an extension calls them during a build: a model that depends
 * on the one before it could not be reproduced. Listeners may call them.
 */
@ProviderType
public interface MetaModelService {
    /** The manifest header that makes a bundle's classes part of the domain. */
    String DOMAIN_HEADER = "Metamodel-Domain";

    /** The Configuration Admin PID of the runtime's settings. */
    String PID = "metamodel";

    /** The {@code osgi.condition.id} of the condition that is registered while the model is valid. */
    String VALID_CONDITION = "metamodel.valid";

    /** Returns the latest revision at once, without a lock. Changes may be pending. */
    Revision getRevision();

    /**
     * Returns the latest revision that was valid: the current one if that is, and nothing if none has been since the
     * runtime started. A client can keep serving from it while a fault is mended. It describes the classes as they were
     * then, and keeps them alive until another revision is valid.
     *
     * @since 1.1
     */
    Optional<Revision> getLastValidRevision();

    /**
     * Waits for the changes that the runtime has heard of by now, and returns a revision that has them all. It has heard
     * of a bundle or service when the call that started, stopped or registered it returns. Configuration Admin delivers
     * its updates later, on a thread of its own. A bundle that is meant to be active and is not is waited for, within limits.
     *
     * <p>A component that depends on {@link #VALID_CONDITION} must not wait here while it is activated or deactivated,
     * since the next revision may be waiting for it.
     *
     * @throws TimeoutException if there is no such revision in time; the message says what is holding it up
     * @throws IllegalStateException if the runtime stops first
     */
    Revision awaitRevision(Duration timeout) throws InterruptedException, TimeoutException;

    /** Returns what the latest revision changed. It is worked out after publication, which this may wait for. */
    ModelDiff getLastChange() throws InterruptedException;
}
