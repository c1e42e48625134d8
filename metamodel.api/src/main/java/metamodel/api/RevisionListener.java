package metamodel.api;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Is notified of each new revision, for as long as it is registered as a service.
 *
 * <p>Each listener is called on a thread of the runtime, one call at a time and in rising order, beginning with the
 * revision that is current when it is registered. It holds up neither builds nor other listeners. If it throws, that is
 * logged. If it exceeds the configured timeout it is logged and interrupted, and misses all but the latest of the
 * revisions that came meanwhile.
 *
 * <pre>
 * {@literal @}Component
 * public final class VerdictPrinter implements RevisionListener {
 *     {@literal @}Override
 *     public void revisionPublished(Revision revision) {
 *         System.out.println(revision.getNumber() + ": " + revision.getValidationResult().verdict());
 *     }
 * }
 * </pre>
 */
@ConsumerType
@FunctionalInterface
public interface RevisionListener {
    /** Is called after the revision has been published; a later one may be current already. */
    void revisionPublished(Revision revision);
}
