package metamodel.api.facets;

import metamodel.api.classfile.MethodInfo;

/**
 * Changes a property.
 *
 * @param method takes the new value
 */
public record SetterFacet(MethodInfo method) implements ImperativeFacet {}
