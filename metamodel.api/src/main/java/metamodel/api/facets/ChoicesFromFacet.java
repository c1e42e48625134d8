package metamodel.api.facets;

import metamodel.api.spec.Facet;

/**
 * Says that an action works on the elements of a collection of its owner.
 *
 * @param collectionId the id of that collection
 */
public record ChoicesFromFacet(String collectionId) implements Facet {}
