package metamodel.api.facets;

import metamodel.api.spec.Facet;

/**
 * Marks a type whose state is kept as XML, by JAXB.
 *
 * @since 1.1
 */
public record JaxbFacet() implements Facet {}
