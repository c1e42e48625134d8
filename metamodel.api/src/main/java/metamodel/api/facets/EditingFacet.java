package metamodel.api.facets;

import org.jspecify.annotations.Nullable;

/**
 * Whether a property or collection can be edited, regardless of the object's state. On a type, it is the default for
 * the type's properties and collections.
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
        // A type's facet is asked about each member too, but only the member's own facet counts: that is either the
        // type's default or an override of it.
        return equals(interaction.getElement().getFacet(EditingFacet.class)) ? disabledReason : null;
    }
}
