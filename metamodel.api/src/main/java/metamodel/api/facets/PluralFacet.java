package metamodel.api.facets;

import metamodel.api.spec.Facet;

/**
 * The name to show for several instances of a type.
 *
 * @param value the name
 */
public record PluralFacet(String value) implements Facet {}
