package metamodel.facets.causeway.rules;

import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/** Finds a logical type name that has no namespace. */
@Component
@Convention(models = "missing-namespace")
@Rule(id = "missing-namespace", description = "The logical type name of a domain object or service has a namespace.")
public final class MissingNamespaceRule implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        String name = spec.getObjectType();
        if (Rules.hasMembersChecked(spec)
                && (!name.contains(".") || name.startsWith(".") || name.endsWith(".") || name.contains(".."))) {
            validator.onFailure(
                    spec,
                    spec.getIdentifier(),
                    "%s has the logical type name '%s', which lacks a namespace\nannotate it with, for example, @Named(\"sales.%s\")",
                    spec.getFullIdentifier(),
                    name,
                    spec.getClassInfo().getSimpleName());
        }
        return true;
    }
}
