package metamodel.validators;

import metamodel.api.facets.ChoicesFacet;
import metamodel.api.facets.DefaultFacet;
import metamodel.api.facets.ImperativeFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.Facet;
import metamodel.api.spec.ObjectAction;
import metamodel.api.spec.ObjectActionParameter;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/**
 * Finds an action that has one choices or default method for all its parameters, and another for a single parameter.
 */
@Component
@Convention(models = "all-parameter-support")
@Rule(
        id = "mixed-support",
        pure = true,
        description = "An action's parameters have choices, or defaults, either all at once or one by one.")
public final class MixedSupportRule implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        spec.streamActions()
                .filter(action -> action.getMixin().isEmpty() && spec.getBeanSort() != BeanSort.VALUE)
                .forEach(action -> {
                    check(action, ChoicesFacet.class);
                    check(action, DefaultFacet.class);
                });
        return true;
    }

    private static void check(ObjectAction action, Class<? extends Facet> kind) {
        if (action.getFacet(kind) instanceof ImperativeFacet all
                && all.method().getReturnType().isPlural()) {
            for (ObjectActionParameter parameter : action.getParameters()) {
                if (parameter.getFacet(kind) instanceof ImperativeFacet one) {
                    Faults.raise(
                            parameter,
                            "",
                            "has both " + all.method() + " and " + one.method()
                                    + ", which makes the framework crash\nkeep one of the two");
                }
            }
        }
    }
}
