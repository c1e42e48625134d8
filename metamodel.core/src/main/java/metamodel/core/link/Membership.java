package metamodel.core.link;

/** How a class stands to the domain. It changes when a bundle stops and others still link to its classes. */
public enum Membership {
    OUTSIDE,
    INSIDE,
    /** Inside, and to be taken as a domain object even without annotations. */
    INSIDE_UNANNOTATED,
    /** On the class path, and in the model because a mixin of the domain adds to it. Its own faults are not reported. */
    GUEST,
    /** On the class path, and with its members described, because the framework follows a signature of the domain there. */
    LIBRARY
}
