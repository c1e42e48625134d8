package metamodel.api.facets;

import metamodel.api.spec.Facet;

/** Marks an action that is meant for prototyping, and that a viewer leaves out in production. */
public record PrototypeFacet() implements Facet {}
