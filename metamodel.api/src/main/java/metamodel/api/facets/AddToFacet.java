package metamodel.api.facets;

import metamodel.api.classfile.MethodInfo;

/**
 * The method that adds an element to a collection. Without it, the element is added to what the getter returns.
 *
 * @param method takes the element
 */
public record AddToFacet(MethodInfo method) implements ImperativeFacet {}
