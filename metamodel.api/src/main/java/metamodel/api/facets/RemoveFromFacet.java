package metamodel.api.facets;

import metamodel.api.classfile.MethodInfo;

/**
 * Removes from a collection, in place of changing what its getter returns.
 *
 * @param method takes the element
 */
public record RemoveFromFacet(MethodInfo method) implements ImperativeFacet {}
