package metamodel.core.builder;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import metamodel.api.spec.Extension;
import metamodel.api.spi.MetaModelValidatorAbstract;
import metamodel.core.assembly.Assembly;
import metamodel.core.model.DeferredDeficiency;
import metamodel.core.model.Model;
import metamodel.core.work.Job;
import metamodel.core.work.Step;

/**
 * Runs the rules on a model. Pure rules run side by side, and what they find is kept for as long as the model stays the
 * same. It is raised in running order, so the other rules see what they would see if all ran in turn.
 */
final class Validation {
    static final Validation NONE = new Validation();

    /** A component that is registered again has a new description, so these are told apart by identity. */
    private final Map<Extension, List<DeferredDeficiency>> byPureRule = new IdentityHashMap<>();

    private Validation() {}

    /** @param earlier the validation of the model that this one is a copy of, or else {@link #NONE} */
    static Validation of(Model model, Assembly assembly, Validation earlier, Job job) {
        Validation validation = new Validation();
        validation.runPureRules(model, assembly.pureValidators(), earlier, job);
        for (Step<MetaModelValidatorAbstract> rule : assembly.validators()) {
            List<DeferredDeficiency> found = validation.byPureRule.get(rule.extension());
            if (found == null) {
                run(rule, model, job);
            } else if (!found.isEmpty()) {
                job.callEach(List.of(rule), null, unused -> found.forEach(each -> each.raiseIn(model)));
            }
        }
        model.freeze();
        // A rule that threw has found only a part, and must throw again in the next build.
        return job.faults().isEmpty() ? validation : NONE;
    }

    private void runPureRules(Model model, List<Step<MetaModelValidatorAbstract>> rules, Validation earlier, Job job) {
        List<Step<MetaModelValidatorAbstract>> due = new ArrayList<>();
        for (Step<MetaModelValidatorAbstract> rule : rules) {
            List<DeferredDeficiency> known = earlier.byPureRule.get(rule.extension());
            byPureRule.put(rule.extension(), known == null ? new ArrayList<>() : known);
            if (known == null) {
                due.add(rule);
            }
        }
        model.defer(byPureRule);
        job.forEach(due, rule -> run(rule, model, job));
        model.defer(Map.of());
    }

    private static void run(Step<MetaModelValidatorAbstract> rule, Model model, Job job) {
        job.callEach(List.of(rule), null, validator -> validator.collectFailuresInto(model::deficiencies, model));
    }
}
