package metamodel.core.model;

/**
 * How far a model has got. An element remembers what each stage gave it, so that a later build can go on from there.
 */
enum Stage {
    INTROSPECTING,
    POST_PROCESSING,
    VALIDATING,
    FROZEN;

    boolean isAfter(Stage other) {
        return compareTo(other) > 0;
    }
}
