package metamodel.core.builder;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import metamodel.api.spi.ObjectSpecificationPostProcessor;
import metamodel.core.assembly.Assembly;
import metamodel.core.link.ClassKey;
import metamodel.core.model.Basis;
import metamodel.core.model.Contents;
import metamodel.core.model.Index;
import metamodel.core.model.Model;
import metamodel.core.model.Overview;
import metamodel.core.model.Snapshot;
import metamodel.core.model.Stage;
import metamodel.core.model.TypeState;
import metamodel.core.work.Job;
import metamodel.core.work.Result;
import metamodel.core.work.Signal;
import metamodel.core.work.Signals;
import metamodel.core.work.Step;
import metamodel.core.work.Table;

/** Takes declared types to a validated model: indexes them, post-processes them, and has the rules check them. */
final class Pipeline {
    final Inputs inputs;
    final Result<Index> index = new Result<>();
    final Result<Overview> overview = new Result<>();
    final Signals<ClassKey> subtypes = new Signals<>();
    final Signals<ClassKey> mixins = new Signals<>();

    private final Declarations declarations;
    private final Layer declared = new Layer();
    private final List<Pass> passes = new ArrayList<>();
    private final Validation validation = new Validation(this);
    private Map<ClassKey, Declarations.Subject> subjects = Map.of();
    private Set<Declarations.Subject> used = Set.of();
    private Snapshot finished = Snapshot.EMPTY;

    Pipeline(Inputs inputs, Declarations declarations) {
        this.inputs = inputs;
        this.declarations = declarations;
    }

    /** @param classList what the list of the domain's classes depends on */
    Model build(Supplier<Indexer> indexers, List<Signal> classList, Assembly assembly, Job job) {
        if (!index.isOutdated()) {
            declarations.refresh(declarations.due(), job);
        }
        if (index.isOutdated()) {
            reindex(indexers.get(), classList);
        }
        use(assembly.postProcessors());
        declared.refresh(
                key -> declarations
                        .resultOf(Objects.requireNonNull(subjects.get(key)))
                        .get(),
                job);
        Basis basis = inputs.basis;
        Model model = new Model(
                basis.modelName(),
                assembly.settings(),
                basis.release(),
                inputs.services,
                Snapshot.EMPTY,
                Stage.POST_PROCESSING);
        Layer input = declared;
        for (Pass pass : passes) {
            pass.refresh(input, this, model, job);
            input = pass.output;
        }
        finish();
        model.beginJudging(finished);
        validation.run(assembly.validators(), model, job);
        model.freeze();
        return model;
    }

    private void reindex(Indexer indexer, List<Signal> classList) {
        Index before = Objects.requireNonNullElse(index.find(), Index.EMPTY);
        Index now = indexer.index();
        index.compute(() -> {
            classList.forEach(Signal::read);
            declarations.shapes.read();
            return now;
        });
        List<Table<ClassKey, ?>> tables = tables();
        for (ClassKey key : before.all()) {
            if (now.positionOf(key) < 0) {
                tables.forEach(table -> table.remove(key));
            } else if (subjects.get(key) != indexer.chosen.get(key)) {
                declared.states.get(key).outdate();
            }
        }
        for (ClassKey key : now.all()) {
            if (before.positionOf(key) < 0) {
                tables.forEach(table -> table.add(key));
            }
        }
        subjects = indexer.chosen;
        used = indexer.used;
        subtypes.changeIf(key -> now.positionOf(key) < 0 || !now.subtypesOf(key).equals(before.subtypesOf(key)));
        mixins.changeIf(key -> now.positionOf(key) < 0 || !now.mixinsOf(key).equals(before.mixinsOf(key)));
    }

    private List<Table<ClassKey, ?>> tables() {
        List<Table<ClassKey, ?>> tables = new ArrayList<>(List.of(declared.states, validation.byType));
        passes.forEach(pass -> tables.add(pass.output.states));
        return tables;
    }

    /** Keeps the passes up to the first post-processor that has changed. */
    private void use(List<Step<ObjectSpecificationPostProcessor>> steps) {
        int kept = 0;
        while (kept < Math.min(passes.size(), steps.size())
                && passes.get(kept).step.equals(steps.get(kept))) {
            kept++;
        }
        if (kept == passes.size() && kept == steps.size()) {
            return;
        }
        Layer before = last();
        passes.subList(kept, passes.size()).forEach(Pass::retire);
        passes.subList(kept, passes.size()).clear();
        for (Step<ObjectSpecificationPostProcessor> step : steps.subList(kept, steps.size())) {
            Pass pass = new Pass(step);
            index.peek().all().forEach(pass.output.states::add);
            passes.add(pass);
        }
        before.shapes.change();
        validation.outdate();
    }

    Layer last() {
        return passes.isEmpty() ? declared : passes.get(passes.size() - 1).output;
    }

    private void finish() {
        Layer last = last();
        List<TypeState> states = last.all(index.peek());
        if (overview.isOutdated()) {
            Overview before = overview.find();
            overview.compute(() -> {
                last.shapes.read();
                return Overview.of(index.get(), states, inputs.basis.signatureDepth());
            });
            if (before != null) {
                index.peek().all().stream()
                        .filter(key -> before.reaches(key) != overview.peek().reaches(key))
                        .forEach(key -> last.states.get(key).change());
            }
        }
        finished = snapshotOf(states, overview.peek());
    }

    private Snapshot snapshotOf(List<TypeState> states, Overview shown) {
        return new Snapshot(
                index.peek(), states, shown, inputs.application.peek(), inputs.files.peek(), inputs.rules.peek());
    }

    /** Returns contents for computations that each concern one type. */
    Contents localContents(Layer layer, boolean forRules) {
        return new LocalContents(this, layer, forRules);
    }

    /** Returns a model of the finished types, for the result that this thread is computing from all of them. */
    Model watchedModel() {
        overview.read();
        return inputs.newModel(new WatchedContents(this, last(), finished), Stage.VALIDATING);
    }

    /** Returns what a post-processor sees of a layer. */
    Snapshot snapshotOf(Layer layer) {
        return snapshotOf(layer.all(index.peek()), Overview.beforeRules(index.peek()));
    }

    Set<Declarations.Subject> used() {
        return used;
    }

    void retire() {
        index.retire();
        overview.retire();
        declared.states.clear();
        passes.forEach(Pass::retire);
        validation.retire();
    }
}
