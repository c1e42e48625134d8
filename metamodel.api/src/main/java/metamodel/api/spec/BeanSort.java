package metamodel.api.spec;

/** The role of a class in the domain. Later versions may add constants. */
public enum BeanSort {
    /** A domain object that is stored. */
    ENTITY,
    /** A domain object that is not stored. */
    VIEW_MODEL,
    /** A single instance that offers actions. */
    SERVICE,
    /** Contributes a member to other types. */
    MIXIN,
    /** Has no identity, and no members in the model. */
    VALUE,
    /** Belongs to the application but not to its domain, and has no members in the model. */
    BEAN,
    /** No convention has given the class a sort. */
    UNKNOWN;

    /** Tells whether this is an entity or a view model. */
    public boolean isDomainObject() {
        return this == ENTITY || this == VIEW_MODEL;
    }
}
