package metamodel.api.facets;

import metamodel.api.spec.Where;
import org.jspecify.annotations.Nullable;

/**
 * Hides a member, regardless of the object's state.
 *
 * @param where the places in which it is hidden
 */
public record HiddenFacet(Where where) implements HidingFacet {
    @Override
    public @Nullable String hides(Interaction interaction) {
        return where.includes(interaction.getWhere()) ? "Hidden" : null;
    }
}
