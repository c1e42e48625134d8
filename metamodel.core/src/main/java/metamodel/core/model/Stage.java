package metamodel.core.model;

/** What the extensions that are given a model may do with it. */
public enum Stage {
    INTROSPECTING,
    POST_PROCESSING,
    VALIDATING,
    FROZEN;

    boolean isAfter(Stage other) {
        return compareTo(other) > 0;
    }
}
