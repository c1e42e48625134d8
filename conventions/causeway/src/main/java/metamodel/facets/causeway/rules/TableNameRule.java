package metamodel.facets.causeway.rules;

import metamodel.api.classfile.ClassInfo;
import metamodel.api.facets.SortFacet;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/** Finds a class with {@code @Table(schema)} and no {@code @Named}, which crashes some releases. */
@Component
@Convention(models = "table-name")
@Rule(id = "table-name", local = true, description = "A class whose @Table has a schema has @Named too.")
public final class TableNameRule implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        ClassInfo type = spec.getClassInfo();
        if (spec.lookupFacet(SortFacet.class).filter(SortFacet::discovered).isPresent()
                && type.getAnnotation("javax.persistence.Table")
                        .flatMap(table -> table.getString("schema"))
                        .isPresent()
                && type.getAnnotation("javax.inject.Named")
                        .flatMap(named -> named.getString("value"))
                        .isEmpty()) {
            spec.addFault(
                    "",
                    spec.getIdentifier(),
                    type.getName()
                            + " has @Table(schema) and no @Named, which makes the framework crash through a bug of its own\nadd @Named(\""
                            + spec.getObjectType() + "\")");
        }
        return true;
    }
}
