package metamodel.core.builder;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import metamodel.api.spec.ObjectMember;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.ObjectSpecificationPostProcessor;
import metamodel.core.link.ClassKey;
import metamodel.core.model.Contents;
import metamodel.core.model.Member;
import metamodel.core.model.Model;
import metamodel.core.model.Snapshot;
import metamodel.core.model.Specification;
import metamodel.core.model.Stage;
import metamodel.core.model.TypeState;
import metamodel.core.work.Job;
import metamodel.core.work.Result;
import metamodel.core.work.Step;

/** One post-processor, and the layer that it makes of the one before. */
final class Pass {
    final Step<ObjectSpecificationPostProcessor> step;
    final Layer output = new Layer();

    /** The types that the post-processor changed, if it sees the whole model at once. */
    private final Result<Map<ClassKey, TypeState>> written = new Result<>();

    Pass(Step<ObjectSpecificationPostProcessor> step) {
        this.step = step;
    }

    /** @param published the model that the build will publish */
    void refresh(Layer input, Pipeline pipeline, Model published, Job job) {
        if (step.reuse() == Step.Reuse.BY_TYPE) {
            Contents contents = pipeline.localContents(input, false);
            output.refresh(key -> processOne(input.states.get(key).get(), contents, pipeline.inputs, job), job);
            return;
        }
        if (written.isOutdated() || step.reuse() == Step.Reuse.NEVER) {
            Map<ClassKey, TypeState> before = Objects.requireNonNullElse(written.find(), Map.of());
            written.compute(() -> processAll(input, pipeline, published, job));
            Stream.concat(before.keySet().stream(), written.peek().keySet().stream())
                    .map(output.states::find)
                    .filter(Objects::nonNull)
                    .forEach(Result::outdate);
        }
        output.refresh(
                key -> written.peek().getOrDefault(key, input.states.get(key).get()), job);
    }

    private TypeState processOne(TypeState type, Contents contents, Inputs inputs, Job job) {
        if (!type.isInDomain() && contents.mixinsOf(type.key()).isEmpty()) {
            return type;
        }
        Model model = inputs.newModel(contents, Stage.POST_PROCESSING);
        Specification spec = model.restrictTo(type);
        process(spec, job);
        model.freeze();
        return spec.toState(model.raised());
    }

    /** A post-processor that declares nothing may keep elements for a rule, so it gets those that the rules will. */
    private Map<ClassKey, TypeState> processAll(Layer input, Pipeline pipeline, Model published, Job job) {
        Snapshot snapshot = pipeline.snapshotOf(input);
        if (step.reuse() == Step.Reuse.NEVER) {
            published.moveTo(snapshot, Stage.POST_PROCESSING);
            published.getSpecifications().forEach(spec -> process(spec, job));
            return published.changes();
        }
        Model model = pipeline.inputs.newModel(new WatchedContents(pipeline, input, snapshot), Stage.POST_PROCESSING);
        model.getSpecifications().forEach(spec -> process(spec, job));
        model.freeze();
        return model.changes();
    }

    private void process(ObjectSpecification spec, Job job) {
        job.callEach(List.of(step), spec.getIdentifier(), processor -> processor.postProcess(spec, Pass::mixIn));
    }

    private static ObjectMember mixIn(ObjectSpecification target, ObjectMember member) {
        return ((Specification) target).mixIn((Member) member);
    }

    void retire() {
        written.retire();
        output.states.clear();
    }
}
