package metamodel.api.spec;

/** Domain code threw, or could not be reached. {@link #getCause()} is what was thrown. */
public final class DomainException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Identifier identifier;

    /** Says which element was in use, and what was thrown. */
    public DomainException(Identifier identifier, Throwable cause) {
        super(identifier + ": " + cause, cause);
        this.identifier = identifier;
    }

    /** Returns the element that was in use. */
    public Identifier getIdentifier() {
        return identifier;
    }
}
