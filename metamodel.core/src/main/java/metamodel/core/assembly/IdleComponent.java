package metamodel.core.assembly;

/**
 * An extension component of an active bundle that offers no service.
 *
 * @param candidate the extension that it would register
 * @param cause why it does not, and what to do about that
 */
public record IdleComponent(Candidate candidate, Kind kind, String cause) {
    public enum Kind {
        /** Someone chose that it should not run. */
        SWITCHED_OFF,
        /** It may run once it has what it needs. */
        WAITING,
        /** It can never run as it is deployed. */
        BROKEN
    }

    @Override
    public String toString() {
        return candidate.extension() + " takes no part: " + cause;
    }
}
