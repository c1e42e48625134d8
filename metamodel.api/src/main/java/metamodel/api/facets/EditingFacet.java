package metamodel.api.facets;

import org.jspecify.annotations.Nullable;

/**
 * Whether a property or collection can be edited, whatever the object. On a type, it is the default for those.
 *
 * @param disabledReason why not; null if it can
 */
public record EditingFacet(@Nullable String disabledReason) implements DisablingFacet {
    /** Can be edited. */
    public static final EditingFacet ENABLED = new EditingFacet(null);

    /** Tells whether the element can be edited. */
    public boolean isEnabled() {
        return disabledReason == null;
    }

    @Override
    public @Nullable String disables(Interaction interaction) {
        // A type's default reaches its members as a facet of their own, which they may have overridden.
        return equals(interaction.getElement().getFacet(EditingFacet.class)) ? disabledReason : null;
    }
}
