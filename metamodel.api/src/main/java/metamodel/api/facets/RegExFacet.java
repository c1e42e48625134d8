package metamodel.api.facets;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Demands that a string match a pattern as a whole. An absent or empty string is left to {@link MandatoryFacet}.
 *
 * @param regexp the pattern
 * @param flags the flags of {@link Pattern}
 * @param message the reason to give when it does not match
 */
public record RegExFacet(String regexp, int flags, String message) implements ValidatingFacet {
    @Override
    public @Nullable String invalidates(Interaction interaction) {
        return interaction.getProposed() instanceof String text
                        && !text.isEmpty()
                        && !Pattern.compile(regexp, flags).matcher(text).matches()
                ? message
                : null;
    }
}
