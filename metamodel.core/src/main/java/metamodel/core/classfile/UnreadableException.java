package metamodel.core.classfile;

/** Input that cannot be read. The message gives the cause in a user's words. */
public final class UnreadableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UnreadableException(String cause) {
        super(cause);
    }
}
