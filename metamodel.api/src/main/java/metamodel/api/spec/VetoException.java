package metamodel.api.spec;

/** A checked change or invocation was refused, and nothing has changed. */
public final class VetoException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Identifier identifier;
    private final String reason;

    /** Says which member refused, and why. */
    public VetoException(Identifier identifier, String reason) {
        super(identifier + ": " + reason);
        this.identifier = identifier;
        this.reason = reason;
    }

    /** Returns the member that refused. */
    public Identifier getIdentifier() {
        return identifier;
    }

    /** Returns the reason, fit to be shown to a user. */
    public String getReason() {
        return reason;
    }
}
