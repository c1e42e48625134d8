package metamodel.api.facets;

import metamodel.api.classfile.MethodInfo;

/**
 * Adds to a collection, in place of changing what its getter returns.
 *
 * @param method takes the element
 */
public record AddToFacet(MethodInfo method) implements ImperativeFacet {}
