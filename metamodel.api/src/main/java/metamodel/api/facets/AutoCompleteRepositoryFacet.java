package metamodel.api.facets;

import metamodel.api.classfile.ClassInfo;
import metamodel.api.spec.Facet;

/**
 * The service that a type names for its auto-completion, even if that service has no such method.
 *
 * @param repository the class of the service
 * @param methodName the method that takes the text to search for
 * @since 1.1
 */
public record AutoCompleteRepositoryFacet(ClassInfo repository, String methodName) implements Facet {}
