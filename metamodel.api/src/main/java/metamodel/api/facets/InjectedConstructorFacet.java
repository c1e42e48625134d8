package metamodel.api.facets;

import metamodel.api.classfile.MethodInfo;
import metamodel.api.spec.Facet;

/**
 * The constructor that a type marks for injection. The runtime calls it when it makes a domain service, and passes a
 * service for each parameter. Without this facet it calls the constructor with the fewest parameters.
 *
 * @param constructor the constructor
 * @since 1.1
 */
public record InjectedConstructorFacet(MethodInfo constructor) implements Facet {}
