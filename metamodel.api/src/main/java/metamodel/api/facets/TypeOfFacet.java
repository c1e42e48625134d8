package metamodel.api.facets;

import metamodel.api.classfile.ClassInfo;
import metamodel.api.spec.Facet;

/**
 * Marks a member or parameter as having several values.
 *
 * @param value the type of each
 */
public record TypeOfFacet(ClassInfo value) implements Facet {}
