package metamodel.api.facets;

import metamodel.api.spec.Facet;

/**
 * The name under which a type's instances are stored and linked to.
 *
 * @param value the name
 * @param explicit whether the domain states it, so that it outlives a renaming of the class
 */
public record ObjectTypeFacet(String value, boolean explicit) implements Facet {}
