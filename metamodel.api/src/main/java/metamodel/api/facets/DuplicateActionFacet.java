package metamodel.api.facets;

import metamodel.api.spec.Facet;

/**
 * Marks the action of a mixin that Isis also contributes as a property or collection. A viewer may leave it out.
 *
 * @since 1.1
 */
public record DuplicateActionFacet() implements Facet {}
