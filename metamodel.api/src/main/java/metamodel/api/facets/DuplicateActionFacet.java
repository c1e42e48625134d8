package metamodel.api.facets;

import metamodel.api.spec.Facet;

/**
 * Marks a mixin's action that duplicates a property or collection, because Isis contributes the same method as both. A
 * viewer may leave the action out.
 *
 * @since 1.1
 */
public record DuplicateActionFacet() implements Facet {}
