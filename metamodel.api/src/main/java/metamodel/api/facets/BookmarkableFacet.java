package metamodel.api.facets;

import metamodel.api.spec.Facet;

/**
 * Marks an action that a bookmark can invoke.
 *
 * @since 1.1
 */
public record BookmarkableFacet() implements Facet {}
