package metamodel.api.facets;

import metamodel.api.spec.Facet;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Turns the values of a type into text and back. A factory installs it on the type, which need not be in the domain.
 *
 * @since 1.1
 */
@ConsumerType
public interface TextFacet extends Facet {
    /** Returns a text that {@link #fromText} reads as an equal value. */
    default String toText(Object value) {
        return value.toString();
    }

    /**
     * Returns the value of that class for a text that is not empty.
     *
     * @throws IllegalArgumentException if the text is no such value. A user sees the message
     */
    Object fromText(Class<?> type, String text);

    @Override
    default Class<? extends Facet> facetType() {
        return TextFacet.class;
    }
}
