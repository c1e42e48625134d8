package metamodel.core.model;

/** A deficiency that a pure rule has found. It can be raised later, in that model or in a copy of it. */
@FunctionalInterface
public interface DeferredDeficiency {
    /** Raises it in the name of the extension that is running. */
    void raiseIn(Model model);
}
