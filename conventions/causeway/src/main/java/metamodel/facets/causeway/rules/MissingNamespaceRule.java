package metamodel.facets.causeway.rules;

import metamodel.api.facets.ObjectTypeFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/** Finds a logical type name that has no namespace. */
@Component
@Convention(models = "missing-namespace")
@Rule(
        id = "missing-namespace",
        local = true,
        description = "The logical type name of a domain object or service has a namespace.")
public final class MissingNamespaceRule implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        String name = spec.getObjectType();
        if (spec.isReached()
                && !spec.isAbstract()
                && (spec.getBeanSort().isDomainObject() || spec.getBeanSort() == BeanSort.SERVICE)
                && (!name.contains(".") || name.startsWith(".") || name.endsWith(".") || name.contains(".."))) {
            boolean implied = spec.getBeanSort() == BeanSort.SERVICE
                    && spec.lookupFacet(ObjectTypeFacet.class)
                            .filter(ObjectTypeFacet::explicit)
                            .isEmpty();
            spec.addFault(
                    implied ? "bean-name" : "",
                    spec.getIdentifier(),
                    spec.getFullIdentifier() + " has the logical type name '" + name
                            + "', which lacks a namespace\nannotate it with, for example, @Named(\"sales."
                            + spec.getClassInfo().getSimpleName() + "\")");
        }
        return true;
    }
}
