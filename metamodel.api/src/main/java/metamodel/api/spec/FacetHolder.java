package metamodel.api.spec;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * An element of the model: a specification, a member or a parameter.
 *
 * <pre>{@code
 * int maxLength = holder.lookupFacet(MaxLengthFacet.class)
 *         .map(MaxLengthFacet::value)
 *         .orElse(Integer.MAX_VALUE);
 * }</pre>
 */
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

    /**
     * Returns each facet with the extension that installed it and the facet that it overrode. For the origin of a
     * deficiency, see {@link Deficiency#raisedBy()}.
     */
    List<InstalledFacet> getInstalledFacets();

    /**
     * Installs a facet, overriding any of the same type.
     *
     * @throws IllegalStateException unless a factory or post-processor calls it, on the thread on which the runtime
     *     called that extension
     */
    void addFacet(Facet facet);

    /**
     * Raises a deficiency on this element, in the name of the extension that is running.
     *
     * @param identifier this element's identifier, or that of a method of its class that is not a member
     * @throws IllegalStateException unless an extension calls it during a build, on the thread on which the runtime
     *     called that extension
     */
    void addDeficiency(Identifier identifier, Deficiency.Severity severity, String message);

    /**
     * Raises a deficiency whose severity depends on the {@link Release}. {@code fault} names one of the kinds of fault
     * that the running rule finds. The severity is the release's value for {@code fault.RULE.FAULT}, or else for
     * {@code fault.RULE}, or else error.
     *
     * <p>Nothing is raised if the element's type is not {@linkplain ObjectSpecification#isReached() reached}. On a
     * member or parameter the deficiency is at most a warning if the method has no annotation and a supertype of its
     * class cannot be found, because that supertype might make the member valid.
     *
     * @throws IllegalStateException as {@link #addDeficiency} does
     * @since 1.1
     */
    void addFault(String fault, Identifier identifier, String message);
}
