package metamodel.api.facets;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Limits the digits of a {@link BigDecimal}. A limit of -1 is none.
 *
 * @param precision the most digits in all
 * @param scale the most digits after the point
 * @param statedBy the annotation that says so, such as {@code @Digits}
 */
public record DigitsFacet(int precision, int scale, String statedBy) implements ValidatingFacet {
    @Override
    public @Nullable String invalidates(Interaction interaction) {
        if (!(interaction.getProposed() instanceof BigDecimal proposed)) {
            return null;
        }
        BigDecimal number = proposed.stripTrailingZeros();
        if (scale >= 0 && number.scale() > scale) {
            return "The value proposed has more than " + scale + " digits after the point";
        }
        int before = precision - (scale >= 0 ? scale : Math.max(number.scale(), 0));
        return precision >= 0 && number.signum() != 0 && number.precision() - number.scale() > before
                ? "The value proposed has more than " + before + " digits before the point"
                : null;
    }
}
