package metamodel.facets.defaults.grid;

/** Says why the framework does without a layout file. */
final class SetAside extends Exception {
    private static final long serialVersionUID = 1;

    private final int line;

    SetAside(int line, String reason) {
        super(reason, null, false, false);
        this.line = line;
    }

    int line() {
        return line;
    }
}
