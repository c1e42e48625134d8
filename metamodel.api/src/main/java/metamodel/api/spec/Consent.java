package metamodel.api.spec;

import org.jspecify.annotations.Nullable;

/**
 * The answer to whether something may be seen, used or done.
 *
 * @param reason why not; null if it may
 */
public record Consent(@Nullable String reason) {
    /** Nothing objects. */
    public static final Consent ALLOWED = new Consent(null);

    /** Tells whether nothing objects. */
    public boolean isAllowed() {
        return reason == null;
    }
}
