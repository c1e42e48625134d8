package metamodel.facets.causeway.rules;

import java.util.HashSet;
import java.util.Set;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/** Finds actions that share a name. */
@Component
@Convention(models = "action-overload")
@Rule(id = "action-overload", description = "No two actions of a class have the same name.")
public final class ActionOverloadRule implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        if (!spec.isAbstract() && spec.getBeanSort() != BeanSort.UNKNOWN) {
            Set<String> seen = new HashSet<>();
            spec.streamActions()
                    .filter(action -> action.getMixin().isEmpty() && !seen.add(action.getId()))
                    .forEach(action -> action.addFault(
                            "",
                            action.getIdentifier(),
                            action.getIdentifier() + " is overloaded\ngive each action a name of its own"));
        }
        return true;
    }
}
