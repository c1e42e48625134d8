package metamodel.core.link;

/** How a class stands to the domain. It changes when a bundle stops and others still link to its classes. */
public enum Membership {
    OUTSIDE,
    INSIDE,
    /** Inside, and to be taken as a domain object even without annotations. */
    INSIDE_UNANNOTATED
}
