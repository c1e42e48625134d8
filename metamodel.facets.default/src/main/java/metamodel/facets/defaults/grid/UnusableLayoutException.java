package metamodel.facets.defaults.grid;

/** Thrown when the framework cannot use a layout file. The message says why, and how to fix it. */
final class UnusableLayoutException extends Exception {
    private static final long serialVersionUID = 1;

    private final int line;

    UnusableLayoutException(int line, String reason) {
        super(reason, null, false, false);
        this.line = line;
    }

    int line() {
        return line;
    }
}
