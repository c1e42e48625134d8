package metamodel.facets.causeway.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import metamodel.api.facets.MixinFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.ObjectAction;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/** Finds actions that share a name. */
@Component
@Convention(models = "action-overload")
@Rule(id = "action-overload", local = true, description = "No two actions of a class have the same name.")
public final class ActionOverloadRule implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        if (spec.isAbstract() || spec.getBeanSort() == BeanSort.UNKNOWN || spec.getBeanSort() == BeanSort.VALUE) {
            return true;
        }
        Map<String, ObjectAction> byId = new HashMap<>();
        ownActions(spec)
                .filter(action -> byId.putIfAbsent(action.getId(), action) != null)
                .forEach(action -> action.addFault(
                        "",
                        action.getIdentifier(),
                        action.getIdentifier() + " is overloaded\ngive each action a name of its own"));
        checkMain(spec);
        // The framework also collects each superclass's actions, with the parameter types that they have there. So an
        // override with different parameter types looks like an overload.
        for (ObjectSpecification superclass = spec.getSuperclass().orElse(null);
                superclass != null;
                superclass = superclass.getSuperclass().orElse(null)) {
            // The framework drops a method with a parameter that is an unbounded type variable, which appears here as
            // Object.
            ownActions(superclass)
                    .filter(inherited -> !typesOf(inherited).contains("java.lang.Object"))
                    .forEach(inherited -> {
                        ObjectAction first = byId.computeIfAbsent(inherited.getId(), id -> inherited);
                        if (!typesOf(first).equals(typesOf(inherited))
                                && ownActions(spec)
                                                .filter(each -> each.getId().equals(first.getId()))
                                                .count()
                                        < 2) {
                            spec.addFault(
                                    "",
                                    first.getIdentifier(),
                                    spec.getFullIdentifier() + " has the action " + first.getMethod() + ", and "
                                            + inherited.getOwner().getFullIdentifier() + " has it as "
                                            + inherited.getMethod()
                                            + ", which the framework takes for an overload\ngive an action no type variable for a parameter, and no other parameters than in its superclass");
                        }
                    });
        }
        return true;
    }

    /** The framework takes a mixin's main method for an action, even if it contributes a property or collection. */
    private static void checkMain(ObjectSpecification spec) {
        spec.lookupFacet(MixinFacet.class)
                .ifPresent(mixin -> ownActions(spec)
                        .filter(action -> spec.streamMembers()
                                .anyMatch(other -> !(other instanceof ObjectAction)
                                        && other.getId().equals(mixin.memberId())
                                        && other.getId().equals(action.getId())
                                        && other.getMethod() != action.getMethod()))
                        .forEach(action -> action.addFault(
                                "",
                                action.getIdentifier(),
                                action.getIdentifier() + " overloads the main method " + mixin.mainMethod()
                                        + "()\ngive it another name")));
    }

    private static Stream<ObjectAction> ownActions(ObjectSpecification spec) {
        return spec.streamActions().filter(action -> action.getMixin().isEmpty());
    }

    private static List<String> typesOf(ObjectAction action) {
        return action.getParameters().stream()
                .map(parameter -> parameter.getType().getName())
                .toList();
    }
}
