package metamodel.api.facets;

import metamodel.api.spec.Facet;

/**
 * Marks a service that has no menu, and only contributes its actions to other types.
 *
 * @since 1.1
 */
public record ContributesOnlyFacet() implements Facet {}
