package metamodel.facets.causeway.rules;

import metamodel.api.spec.BeanSort;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import metamodel.facets.causeway.Causeway;
import org.osgi.service.component.annotations.Component;

/** Finds actions in a class that plays no part in the domain. */
@Component
@Convention(models = Causeway.MODEL)
@Rule(id = "unknown-sort", description = "A class with actions is an entity, a view model, a service or a mixin.")
public final class StrayActionRule implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        if (spec.getBeanSort() == BeanSort.UNKNOWN
                && !spec.isAbstract()
                && spec.getClassInfo().getMissingTypes().isEmpty()
                && spec.streamActions().findAny().isPresent()) {
            validator.onFailure(
                    spec,
                    spec.getIdentifier(),
                    "%s has actions, but is no entity, view model, service or mixin\nannotate it with @DomainObject or @DomainService",
                    spec.getFullIdentifier());
        }
        return true;
    }
}
