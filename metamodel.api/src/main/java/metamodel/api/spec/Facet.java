package metamodel.api.spec;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * One thing that is known about an element, or that can be done with it. An element holds one facet of each
 * {@linkplain #facetType() type}.
 *
 * <p>A facet is an immutable value, best written as a record: revisions share facets, and are compared by their
 * {@code toString()}. It may refer to class-file views but never to an element, which belongs to one revision.
 */
@ConsumerType
public interface Facet {
    /** Returns the key under which this facet is held: its own class, unless an interface says otherwise. */
    default Class<? extends Facet> facetType() {
        return getClass();
    }
}
