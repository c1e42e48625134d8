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
 * Runs the rules on a model. Pure rules, which depend on the model alone, run first and in parallel, and their findings
 * are cached for as long as the model stays the same. Those findings are added to the model when the rule's turn comes
 * in the running order, so the other rules see the same as if all had run one after another.
 */
final class Validation {
    static final Validation NONE = new Validation();

    /**
     * The findings of each pure rule. Keys are compared by identity: a component that is registered again gets a new
     * {@link Extension} object, and must run again even if that equals the old one.
     */
    private final Map<Extension, List<DeferredDeficiency>> byPureRule = new IdentityHashMap<>();

    private Validation() {}

    /**
     * Validates the model and freezes it.
     *
     * @param earlier if the model is a copy, the validation of its original; otherwise {@link #NONE}
     */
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
        // Cache nothing after a failure: a rule that threw has incomplete findings, and the next build must report its
        // failure again.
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
