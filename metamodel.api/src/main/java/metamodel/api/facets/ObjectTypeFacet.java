package metamodel.api.facets;

import metamodel.api.spec.Facet;

/**
 * The name under which a type's instances are stored and linked to.
 *
 * @param value the name
 * @param explicit whether the domain declares the name, so that it stays the same when the class is renamed
 */
public record ObjectTypeFacet(String value, boolean explicit) implements Facet {}
