package metamodel.api.spec;

/** The moments in an object's life at which it can be called back. */
public enum Lifecycle {
    /** After it is made. */
    CREATED,
    /** Before it is read from the store. */
    LOADING,
    /** After it is read from the store. */
    LOADED,
    /** Before it is first stored. */
    PERSISTING,
    /** After it is first stored. */
    PERSISTED,
    /** Before a change is stored. */
    UPDATING,
    /** After a change is stored. */
    UPDATED,
    /** Before it is deleted. */
    REMOVING,
    /** After it is deleted. */
    REMOVED
}
