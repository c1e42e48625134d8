package metamodel.spring;

/** Bounds on configuration, far above real use, that keep a small file from exhausting time or memory. */
enum Limit {
    YAML_DEPTH(64, "YAML nested more than 64 deep"),
    YAML_NODES(250_000, "YAML with more than 250,000 keys and values, with its aliases written out"),
    YAML_TEXT(8 << 20, "more than 8 MiB of YAML, with its aliases and dotted keys written out"),
    DOCUMENTS(1000, "more than 1,000 documents of configuration"),
    PROFILES(1000, "more than 1,000 profiles"),
    PLACEHOLDER_TEXT(64 << 20, "placeholders that make more than 64 MiB of text in all");

    private final long most;
    private final String excess;

    /** Unlike a fault in one value, this ends the reading. */
    static final class Exceeded extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        private Exceeded(String message) {
            super(message);
        }
    }

    Limit(long most, String excess) {
        this.most = most;
        this.excess = excess;
    }

    long most() {
        return most;
    }

    /** @param where a file or a setting */
    void check(String where, long amount) {
        if (amount > most) {
            throw new Exceeded(where + ": past the limit: " + excess);
        }
    }
}
