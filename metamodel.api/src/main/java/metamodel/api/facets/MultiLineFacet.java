package metamodel.api.facets;

import metamodel.api.spec.Facet;

/**
 * Asks for a text area.
 *
 * @param lines its height
 */
public record MultiLineFacet(int lines) implements Facet {}
