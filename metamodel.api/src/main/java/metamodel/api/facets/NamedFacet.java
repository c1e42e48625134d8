package metamodel.api.facets;

import metamodel.api.spec.Facet;

/**
 * The name to show for an element.
 *
 * @param value the name
 */
public record NamedFacet(String value) implements Facet {}
