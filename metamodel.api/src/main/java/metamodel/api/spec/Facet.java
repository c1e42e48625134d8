package metamodel.api.spec;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A piece of metadata or behaviour that is attached to a type, member or parameter. Such an element holds at most one
 * facet of each {@linkplain #facetType() type}.
 *
 * <p>A facet is an immutable value, best written as a record: revisions share facet instances, and a diff compares
 * facets by their {@code toString()}. A facet may refer to class-file views such as {@code ClassInfo}, but never to an
 * element, because an element belongs to one revision.
 *
 * <pre>
 * public record SensitiveFacet(String reason) implements HidingFacet {
 *     {@literal @}Override
 *     public String hides(Interaction interaction) {
 *         return Where.ALL_TABLES.includes(interaction.getWhere()) ? reason : null;
 *     }
 * }
 * </pre>
 */
@ConsumerType
public interface Facet {
    /**
     * Returns the key under which this facet is held: its own class, unless a facet interface overrides this so that
     * its implementations replace each other.
     */
    default Class<? extends Facet> facetType() {
        return getClass();
    }
}
