package metamodel.api.facets;

import org.jspecify.annotations.Nullable;

/**
 * Limits the length of a string.
 *
 * @param value the most characters allowed
 * @param statedBy the annotation that says so, such as {@code @Column}
 */
public record MaxLengthFacet(int value, String statedBy) implements ValidatingFacet {
    @Override
    public @Nullable String invalidates(Interaction interaction) {
        return interaction.getProposed() instanceof String text && text.length() > value
                ? "The value proposed exceeds the maximum length of " + value
                : null;
    }
}
