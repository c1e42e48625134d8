package metamodel.validators;

import metamodel.api.spec.BeanSort;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.Trait;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/** Finds a parameter that a user cannot fill in, because it needs choices or auto-completion and has neither. */
@Component
@Convention(
        models = "parameter-choices",
        aliases =
                "org.apache.isis.core.metamodel.facets.actions.action.ActionChoicesForCollectionParameterFacetFactory",
        formerNames = {
            "metamodel.validators.CollectionParameterRule",
            "metamodel.facets.causeway.rules.ParameterChoicesRule"
        })
@Rule(
        id = "parameter-choices",
        local = true,
        description =
                "A parameter that is a collection or, in Causeway, a domain object has choices or auto-completion.")
public final class ParameterChoicesRule implements MetaModelValidatorVisiting.LibraryVisitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {

        if (Traits.has(spec, Trait.CHOICES_FOR_REFERENCES)) {
            ReferenceParameters.check(spec);
        } else if (Sorts.isDomainType(spec)) {
            PluralParameters.check(spec);
        } else if (spec.getBeanSort() == BeanSort.SERVICE) {
            // A bean is not validated, but this fault is a crash.
            spec.streamActions().forEach(action -> action.getParameters().forEach(Parameters::checkElementType));
        }
        return true;
    }
}
