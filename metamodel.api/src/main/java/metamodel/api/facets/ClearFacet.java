package metamodel.api.facets;

import metamodel.api.classfile.MethodInfo;

/**
 * Clears a property, in place of setting it to null.
 *
 * @param method has no parameters
 */
public record ClearFacet(MethodInfo method) implements ImperativeFacet {}
