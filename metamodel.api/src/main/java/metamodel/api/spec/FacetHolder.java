package metamodel.api.spec;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** An element of the model: a specification, a member or a parameter. */
@ProviderType
public interface FacetHolder {
    /** Returns the identity of this element. */
    Identifier getIdentifier();

    /** Returns the facet with this {@linkplain Facet#facetType() type}, or null. Allocates nothing. */
    <F extends Facet> @Nullable F getFacet(Class<F> type);

    /** Returns the facet with this type, if there is one. */
    default <F extends Facet> Optional<F> lookupFacet(Class<F> type) {
        return Optional.ofNullable(getFacet(type));
    }

    /** Tells whether there is a facet with this type. */
    default boolean containsFacet(Class<? extends Facet> type) {
        return getFacet(type) != null;
    }

    /** Returns the facets, in the order in which their types were first installed. */
    Stream<Facet> streamFacets();

    /** Explains the facets: who installed each and what it overrode. Deficiencies name their own origin. */
    List<InstalledFacet> getInstalledFacets();

    /**
     * Installs a facet, overriding any of the same type.
     *
     * @throws IllegalStateException unless a factory or post-processor calls it, on the thread that called them
     */
    void addFacet(Facet facet);

    /**
     * Raises a deficiency on this element, in the name of the extension that is running.
     *
     * @param identifier this element's identifier, or that of a method of its class that is no member
     * @throws IllegalStateException unless an extension calls it during a build, on the thread that called it
     */
    void addDeficiency(Identifier identifier, Deficiency.Severity severity, String message);

    /**
     * Raises one of the running rule's faults, with the severity that the {@link Release} gives it under the key
     * {@code fault.RULE.FAULT} or else {@code fault.RULE}. Without either it is an error. It is dropped on a
     * type that is not {@linkplain ObjectSpecification#isReached() reached}. On a member
     * or parameter it is a warning at most if the method has no annotation and a supertype of its class cannot be found.
     *
     * @throws IllegalStateException as {@link #addDeficiency} does
     * @since 1.1
     */
    void addFault(String fault, Identifier identifier, String message);
}
