package metamodel.api.facets;

import metamodel.api.spec.Facet;

/**
 * Marks a type with so few instances that all of them are offered as choices.
 *
 * @since 1.1
 */
public record BoundedFacet() implements Facet {}
