package metamodel.facets.causeway.rules;

import metamodel.api.spec.BeanSort;
import metamodel.facets.causeway.Causeway;
import org.osgi.service.component.annotations.Component;
import metamodel.api.spi.Convention;
import java.util.HashSet;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Rule;
import java.util.Set;

/** Finds actions that share a name. */
@Component
@Convention(models = Causeway.MODEL)
@Rule(id = "action-overload", description = "No two actions of a class have the same name.")
public final class ActionOverloadRule implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        if (!spec.isAbstract() && spec.getBeanSort() != BeanSort.UNKNOWN) {
            Set<String> seen = new HashSet<>();
            spec.streamActions().filter(action -> action.getMixin().isEmpty() && !seen.add(action.getId())).forEach(action ->
                    validator.onFailure(action, action.getIdentifier(), "%s is overloaded\ngive each action a name of its own", action.getIdentifier()));
        }
        return true;
    }
}
