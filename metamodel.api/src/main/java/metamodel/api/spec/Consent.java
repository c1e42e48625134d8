package metamodel.api.spec;

import org.jspecify.annotations.Nullable;

/**
 * The answer to whether something may be seen, used or done.
 *
 * @param reason why it is refused; null if it is allowed
 */
public record Consent(@Nullable String reason) {
    /** The answer when no facet refuses. */
    public static final Consent ALLOWED = new Consent(null);

    /** Tells whether no facet refused. */
    public boolean isAllowed() {
        return reason == null;
    }
}
