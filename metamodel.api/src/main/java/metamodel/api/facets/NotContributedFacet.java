package metamodel.api.facets;

import metamodel.api.spec.Facet;

/**
 * Marks a mixin's member that is mixed into no type.
 *
 * @since 1.1
 */
public record NotContributedFacet() implements Facet {}
