package metamodel.core.assembly;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import metamodel.api.spec.Extension;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.core.work.BuildThread;
import metamodel.core.work.Step;
import org.jspecify.annotations.Nullable;

/** The programming model as one refiner sees it during its call. */
final class Refinement extends Description {
    private final Candidate refiner;
    private final List<Candidate> chosen;
    private final Consumer<Candidate> onAdded;
    private final Thread caller = Thread.currentThread();
    private int additions;

    Refinement(String name, Candidate refiner, List<Candidate> chosen, Consumer<Candidate> onAdded) {
        super(name, List.of(), List.of(), List.of());
        this.refiner = refiner;
        this.chosen = chosen;
        this.onAdded = onAdded;
    }

    @Override
    void add(Candidate.Role role, FacetProcessingOrder phase, @Nullable String ruleId, Object instance) {
        Extension by = refiner.extension();
        if (Thread.currentThread() != caller || BuildThread.runningExtension() != by) {
            super.add(role, phase, ruleId, instance);
        }
        Class<?> type = instance.getClass();
        // Lambdas and wrapped visitors are named after the refiner: a lambda's class name differs from run to run, and
        // all wrapped visitors have the same class.
        boolean nameless = type.isSynthetic() || type == MetaModelValidatorVisiting.class;
        String name = nameless ? by.name() + "#" + ++additions : type.getName();
        Extension extension = new Extension(
                name,
                by.bundle(),
                by.bundleVersion(),
                role == Candidate.Role.VALIDATOR ? "" : phase.name(),
                ruleId == null ? by.ruleId() : ruleId,
                by.description(),
                List.of());
        onAdded.accept(new Candidate(
                extension,
                by,
                Set.copyOf(role.types()),
                phase,
                refiner.ranking(),
                Set.of(),
                false,
                Step.Reuse.NEVER,
                Step.Reuse.NEVER,
                List.of(),
                () -> instance));
    }

    private List<Extension> list(Candidate.Role role) {
        return chosen.stream()
                .filter(candidate -> candidate.plays(role))
                .sorted(Candidate.RUNNING_ORDER)
                .map(Candidate::extension)
                .toList();
    }

    @Override
    public List<Extension> getFactories() {
        return list(Candidate.Role.FACTORY);
    }

    @Override
    public List<Extension> getPostProcessors() {
        return list(Candidate.Role.POST_PROCESSOR);
    }

    @Override
    public List<Extension> getValidators() {
        return list(Candidate.Role.VALIDATOR);
    }
}
