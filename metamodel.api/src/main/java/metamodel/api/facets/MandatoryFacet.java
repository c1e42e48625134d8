package metamodel.api.facets;

import metamodel.api.spec.ObjectFeature;
import org.jspecify.annotations.Nullable;

/**
 * Whether a property or parameter needs a value. An empty string is no value.
 *
 * @param required whether it does
 * @param statedBy the annotation that says so, such as {@code @Nullable}; empty for a default
 */
public record MandatoryFacet(boolean required, String statedBy) implements ValidatingFacet {
    @Override
    public @Nullable String invalidates(Interaction interaction) {
        Object proposed = interaction.getProposed();
        boolean absent = proposed == null || "".equals(proposed);
        return required && absent && interaction.getElement() instanceof ObjectFeature feature
                ? "'" + feature.getName() + "' is mandatory"
                : null;
    }
}
