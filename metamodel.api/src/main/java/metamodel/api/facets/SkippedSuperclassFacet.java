package metamodel.api.facets;

import metamodel.api.spec.Facet;

/**
 * Marks a class from which the framework does not go on to the superclass, so that it checks only what the class inherits.
 *
 * @since 1.2
 */
public record SkippedSuperclassFacet() implements Facet {}
