package metamodel.core.builder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import metamodel.api.spec.Extension;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorAbstract;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.MetaModelValidatorVisiting.LibraryVisitor;
import metamodel.api.spi.MetaModelValidatorVisiting.SummarizingVisitor;
import metamodel.api.spi.MetaModelValidatorVisiting.Visitor;
import metamodel.core.link.ClassKey;
import metamodel.core.link.Membership;
import metamodel.core.model.Contents;
import metamodel.core.model.Finding;
import metamodel.core.model.Model;
import metamodel.core.model.Specification;
import metamodel.core.model.Stage;
import metamodel.core.work.Identity;
import metamodel.core.work.Job;
import metamodel.core.work.Result;
import metamodel.core.work.Step;
import metamodel.core.work.Table;

/**
 * Runs the rules. The findings of the local and the pure ones are results, computed in parallel. They are added to the
 * model when their rule's turn comes, so any other rule sees the same as if all had run one after another.
 */
final class Validation {
    /** What the local rules have found when they were shown each type. */
    final Table<ClassKey, List<Finding>> byType = new Table<>();

    private final Pipeline pipeline;
    private final Map<Step<Object>, Result<List<Finding>>> byPureRule = new HashMap<>();

    /** The local rules whose findings are in every result that is not outdated. */
    private List<Step<Object>> applied = List.of();

    Validation(Pipeline pipeline) {
        this.pipeline = pipeline;
    }

    void run(List<Step<Object>> rules, Model model, Job job) {
        runLocal(rules.stream().filter(Validation::isLocal).toList(), job);
        runPure(
                rules.stream()
                        .filter(rule -> rule.reuse() != Step.Reuse.NEVER && !isLocal(rule))
                        .toList(),
                job);
        Map<Extension, List<Finding>> found = new IdentityHashMap<>();
        for (ClassKey key : pipeline.index.peek().all()) {
            List<Finding> ofType = byType.get(key).peek();
            for (int i = 0; i < ofType.size(); i++) {
                found.computeIfAbsent(ofType.get(i).by(), first -> new ArrayList<>())
                        .add(ofType.get(i));
            }
        }
        byPureRule.forEach((rule, findings) -> found.put(rule.extension(), findings.peek()));
        for (Step<Object> rule : rules) {
            if (rule.reuse() == Step.Reuse.NEVER) {
                runOnAll(rule, model, job);
            } else {
                found.getOrDefault(rule.extension(), List.of()).forEach(model::add);
            }
        }
    }

    private static boolean isLocal(Step<Object> rule) {
        return rule.reuse() == Step.Reuse.BY_TYPE
                && rule.instance() instanceof Visitor
                && !(rule.instance() instanceof SummarizingVisitor);
    }

    /** An outdated type is shown to every rule, and any other only to the new ones. */
    private void runLocal(List<Step<Object>> rules, Job job) {
        applied = applied.stream().filter(rules::contains).toList();
        List<Step<Object>> added =
                rules.stream().filter(rule -> !applied.contains(rule)).toList();
        Set<Extension> standing = Identity.newSet();
        applied.forEach(rule -> standing.add(rule.extension()));
        Contents contents = pipeline.localContents(pipeline.last(), true);
        job.forEach(added.isEmpty() ? byType.due() : pipeline.index.peek().all(), key -> {
            Result<List<Finding>> result = byType.get(key);
            result.compute(() -> result.isOutdated()
                    ? check(key, rules, contents, job)
                    : Stream.concat(
                                    result.peek().stream().filter(each -> standing.contains(each.by())),
                                    check(key, added, contents, job).stream())
                            .toList());
        });
        byType.prune();
        applied = rules;
    }

    private List<Finding> check(ClassKey key, List<Step<Object>> rules, Contents contents, Job job) {
        Model model = pipeline.inputs.newModel(contents, Stage.VALIDATING);
        Specification spec = model.of(key);
        boolean ofLibrary = spec.membership() == Membership.LIBRARY && spec.isReached();
        MetaModelValidator validator = () -> model::deficiencies;
        job.callEach(spec.isInDomain() || ofLibrary ? rules : List.of(), spec.getIdentifier(), rule -> {
            if (!ofLibrary || rule instanceof LibraryVisitor) {
                ((Visitor) rule).visit(spec, validator);
            }
        });
        model.freeze();
        return model.raised();
    }

    private void runPure(List<Step<Object>> rules, Job job) {
        for (Step<Object> gone : List.copyOf(byPureRule.keySet())) {
            if (!rules.contains(gone)) {
                Objects.requireNonNull(byPureRule.remove(gone)).retire();
            }
        }
        List<Step<Object>> due = rules.stream()
                .filter(rule -> byPureRule
                        .computeIfAbsent(rule, added -> new Result<>())
                        .isOutdated())
                .toList();
        job.forEachLarge(
                due,
                rule -> Objects.requireNonNull(byPureRule.get(rule)).compute(() -> {
                    Model model = pipeline.watchedModel();
                    runOnAll(rule, model, job);
                    model.freeze();
                    return model.raised();
                }));
    }

    private static void runOnAll(Step<Object> rule, Model model, Job job) {
        job.callEach(
                List.of(rule),
                null,
                instance -> (instance instanceof MetaModelValidatorAbstract validator
                                ? validator
                                : MetaModelValidatorVisiting.of((Visitor) instance))
                        .collectFailuresInto(model::deficiencies, model));
    }

    /** Has every rule look at every type again. */
    void outdate() {
        byType.keys().forEach(key -> byType.get(key).outdate());
        byPureRule.values().forEach(Result::outdate);
    }

    void retire() {
        byType.clear();
        byPureRule.values().forEach(Result::retire);
    }
}
