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
import metamodel.core.model.Specification;
import metamodel.core.model.Stage;
import metamodel.core.model.TypeState;
import metamodel.core.work.Job;
import metamodel.core.work.Result;
import metamodel.core.work.Step;
import org.jspecify.annotations.Nullable;

/** One post-processor, and the layer that it makes of the one before. */
final class Pass {
    final Step<ObjectSpecificationPostProcessor> step;
    final Layer output = new Layer();

    /** The types that the post-processor changed, if it sees the whole model at once. */
    private final Result<Map<ClassKey, TypeState>> written = new Result<>();

    /** The model that it saw in this build, if it may have kept some elements. */
    @Nullable
    Model shown;

    Pass(Step<ObjectSpecificationPostProcessor> step) {
        this.step = step;
    }

    void refresh(Layer input, Pipeline pipeline, Job job) {
        if (step.reuse() == Step.Reuse.BY_TYPE) {
            Contents contents = pipeline.localContents(input, false);
            output.refresh(key -> processOne(input.states.get(key).get(), contents, pipeline.inputs, job), job);
            return;
        }
        if (written.isOutdated()) {
            Map<ClassKey, TypeState> before = Objects.requireNonNullElse(written.find(), Map.of());
            written.compute(() -> processAll(input, pipeline, job));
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

    private Map<ClassKey, TypeState> processAll(Layer input, Pipeline pipeline, Job job) {
        Model model = pipeline.watchedModel(input);
        if (step.reuse() == Step.Reuse.NEVER) {
            input.anything.read();
            pipeline.inputs.domain.read();
            shown = model;
        }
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
