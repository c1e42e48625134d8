package metamodel.core.builder;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import metamodel.api.spec.Deficiency;
import metamodel.api.spec.Identifier;
import metamodel.api.spec.ObjectSpecification;
import metamodel.core.model.Model;
import metamodel.core.model.RulePolicy;

/**
 * Finds the faults of the classes that the application does not load. Rules see only a whole model, so a second model is
 * built in which every class counts as loaded. The two share what the factories made.
 */
final class UnloadedClasses {
    private UnloadedClasses() {}

    static boolean areUnchecked(Model model) {
        return !model.getApplication().getUnloaded().keySet().stream()
                .allMatch(type -> isChecked(model.getSpecification(type)));
    }

    /** Adds the faults that only the second model has to the first, as warnings. */
    static void addFaults(Model model, Model whole, RulePolicy rules) {
        Set<String> known =
                model.deficiencies().stream().map(UnloadedClasses::keyOf).collect(Collectors.toSet());
        Map<Boolean, List<Deficiency>> added = whole.deficiencies().stream()
                .filter(found -> !known.contains(keyOf(found)))
                .collect(Collectors.partitioningBy(found -> isOutside(model, whole, found.element())));
        model.addOfAbsentTypes(added.getOrDefault(true, List.of()).stream()
                .filter(found ->
                        added.getOrDefault(false, List.of()).stream().noneMatch(other -> isRivalry(found, other)))
                .map(found -> rules.raisedToErrors().contains(found.ruleId()) ? found : lowered(found))
                .toList());
    }

    private static boolean isChecked(Optional<ObjectSpecification> spec) {
        return spec.filter(ObjectSpecification::isReached).isPresent();
    }

    private static String keyOf(Deficiency deficiency) {
        return deficiency.ruleId() + " " + deficiency.element();
    }

    /** Tells whether the element is in a class that the model does not check, or comes from a mixin that it lacks. */
    private static boolean isOutside(Model model, Model whole, Identifier element) {
        return !isChecked(model.getSpecification(element.getClassName()))
                || (model.getElements(element.toString()).isEmpty()
                        && !whole.getElements(element.toString()).isEmpty());
    }

    /** Two alternatives may share a name, since only one of them is ever loaded. Both then get the same fault. */
    private static boolean isRivalry(Deficiency ofUnloaded, Deficiency ofLoaded) {
        return ofUnloaded.ruleId().equals(ofLoaded.ruleId())
                && ofUnloaded.message().contains(ofLoaded.element().getClassName());
    }

    private static Deficiency lowered(Deficiency found) {
        return !found.isError()
                ? found
                : new Deficiency(
                        found.ruleId(),
                        Deficiency.Severity.WARNING,
                        found.element(),
                        found.message() + "\nthis will be an error once the application loads the class",
                        found.location(),
                        found.raisedBy());
    }
}
