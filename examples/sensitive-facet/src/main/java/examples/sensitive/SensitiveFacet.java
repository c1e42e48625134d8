package examples.sensitive;

import metamodel.api.facets.HidingFacet;
import metamodel.api.facets.Interaction;
import metamodel.api.spec.Where;
import org.jspecify.annotations.Nullable;

/** Keeps a member out of tables. */
public record SensitiveFacet(String reason) implements HidingFacet {
    @Override
    public @Nullable String hides(Interaction interaction) {
        return Where.ALL_TABLES.includes(interaction.getWhere()) ? reason : null;
    }
}
