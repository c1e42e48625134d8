package metamodel.api.facets;

import metamodel.api.classfile.MethodInfo;

/**
 * The method that clears a property. It is called instead of the setter when the new value is null.
 *
 * @param method has no parameters
 */
public record ClearFacet(MethodInfo method) implements ImperativeFacet {}
