package metamodel.core.model;

/** A deficiency that a pure rule has found, to be added later to that model or to a copy of it. */
@FunctionalInterface
public interface DeferredDeficiency {
    /** Adds the deficiency to the model, and credits it to the extension that is running on this thread. */
    void raiseIn(Model model);
}
