package metamodel.api.facets;

import java.util.List;
import metamodel.api.classfile.FieldInfo;
import metamodel.api.spec.Facet;

/**
 * The fields of a type that ask for a service.
 *
 * @param fields the fields
 *
 * @since 1.1
 */
public record InjectionFacet(List<FieldInfo> fields) implements Facet {}
