package metamodel.api.facets;

import metamodel.api.classfile.MethodInfo;

/**
 * The method that removes an element from a collection. Without it, the element is removed from what the getter
 * returns.
 *
 * @param method takes the element
 */
public record RemoveFromFacet(MethodInfo method) implements ImperativeFacet {}
