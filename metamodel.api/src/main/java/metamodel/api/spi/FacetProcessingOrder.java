package metamodel.api.spi;

/** The phases in which factories, and then post-processors, run. Later versions may add phases between these. */
public enum FacetProcessingOrder {
    /** Defaults, which any later phase may override. */
    FALLBACK_DEFAULTS,
    /** What persistence mappings say. The domain's own annotations override it. */
    PERSISTENCE,
    /** Which classes are entities, view models, services and mixins. */
    OBJECT_SORTS,
    /** Which classes are values. */
    VALUE_TYPES,
    /** Object types, and how mixins apply. */
    OBJECT_NAMING,
    /** Which methods are not part of the model. */
    METHOD_REMOVING,
    /** Members and their constraints. */
    MEMBER_MODELLING,
    /** Methods that support a member or an object. */
    SUPPORTING_METHODS,
    /** Names, titles and hints for a viewer. */
    LAYOUT,
    /** The phase of an extension that names none: it sees, and can override, what the built-in ones did. */
    EXTENSIONS,
    /** Facets that are derived from the results of all earlier phases. */
    FINALLY
}
