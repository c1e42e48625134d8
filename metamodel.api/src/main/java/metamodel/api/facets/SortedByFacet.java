package metamodel.api.facets;

import metamodel.api.classfile.ClassInfo;
import metamodel.api.spec.Facet;

/**
 * The order in which to show a collection.
 *
 * @param comparator the class that compares its elements
 */
public record SortedByFacet(ClassInfo comparator) implements Facet {}
