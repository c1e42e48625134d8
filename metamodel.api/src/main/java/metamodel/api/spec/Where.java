package metamodel.api.spec;

/** Where in a user interface a member is shown. */
public enum Where {
    /** In every place. */
    EVERYWHERE,
    /** On the object's own page. */
    OBJECT_FORMS,
    /** In a table of children, as the column that points back at the parent. */
    REFERENCES_PARENT,
    /** In the table of a collection. */
    PARENTED_TABLES,
    /** In the table that an action returns. */
    STANDALONE_TABLES,
    /** In either kind of table. */
    ALL_TABLES,
    /** Anywhere but in the table that an action returns. */
    ALL_EXCEPT_STANDALONE_TABLES,
    /** In no place. */
    NOWHERE;

    /** Tells whether this covers the given place. */
    public boolean includes(Where place) {
        return switch (this) {
            case EVERYWHERE -> true;
            case NOWHERE -> false;
            case ALL_TABLES -> place == this || place == PARENTED_TABLES || place == STANDALONE_TABLES;
            case ALL_EXCEPT_STANDALONE_TABLES -> place != STANDALONE_TABLES;
            default -> place == this;
        };
    }
}
