package metamodel.api.facets;

import metamodel.api.spec.Facet;

/**
 * Marks the type that a viewer shows first.
 *
 * @since 1.1
 */
public record HomePageFacet() implements Facet {}
