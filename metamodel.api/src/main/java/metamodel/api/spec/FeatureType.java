package metamodel.api.spec;

/** The kinds of member. */
public enum FeatureType {
    /** A {@link OneToOneAssociation}. */
    PROPERTY,
    /** A {@link OneToManyAssociation}. */
    COLLECTION,
    /** An {@link ObjectAction}. */
    ACTION
}
