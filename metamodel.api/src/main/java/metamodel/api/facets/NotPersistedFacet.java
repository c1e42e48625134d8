package metamodel.api.facets;

import metamodel.api.spec.Facet;

/**
 * Marks a property that is not stored.
 *
 * @since 1.1
 */
public record NotPersistedFacet() implements Facet {}
