package metamodel.api;

/** The outcome of checking a model. */
public enum Verdict {
    /** Every rule ran, and none raised an error. */
    VALID,
    /** Every rule ran, and there are errors. */
    INVALID,
    /** Something kept the model from being built or checked in full. There may be errors as well. */
    COULD_NOT_CHECK
}
