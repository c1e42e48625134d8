package metamodel.api.facets;

import metamodel.api.spec.Facet;

/**
 * The description to show for an element.
 *
 * @param value the description
 */
public record DescribedAsFacet(String value) implements Facet {}
