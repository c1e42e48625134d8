package metamodel.core.assembly;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import metamodel.api.spec.Extension;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.core.work.BuildThread;
import org.jspecify.annotations.Nullable;

/** The programming model as one refiner sees it during its call. */
final class Refinement extends Description {
    private final Offer refiner;
    private final List<Offer> chosen;
    private final Consumer<Offer> onAdded;
    private final Thread caller = Thread.currentThread();
    private int additions;

    Refinement(String name, Offer refiner, List<Offer> chosen, Consumer<Offer> onAdded) {
        super(name, List.of(), List.of(), List.of());
        this.refiner = refiner;
        this.chosen = chosen;
        this.onAdded = onAdded;
    }

    @Override
    void add(Offer.Role role, FacetProcessingOrder phase, @Nullable String ruleId, Object instance) {
        Extension by = refiner.extension();
        if (Thread.currentThread() != caller || BuildThread.runningExtension() != by) {
            super.add(role, phase, ruleId, instance);
        }
        Class<?> type = instance.getClass();
        // The name of a lambda's class differs from run to run, and the stock validator's says nothing.
        boolean nameless = type.isSynthetic() || type == MetaModelValidatorVisiting.class;
        String name = nameless ? by.name() + "#" + ++additions : type.getName();
        Extension extension = new Extension(
                name,
                by.bundle(),
                by.bundleVersion(),
                role == Offer.Role.VALIDATOR ? "" : phase.name(),
                ruleId == null ? by.ruleId() : ruleId,
                by.description(),
                List.of());
        onAdded.accept(new Offer(
                extension,
                Set.copyOf(role.types()),
                phase,
                refiner.ranking(),
                Set.of(),
                false,
                List.of(),
                () -> instance));
    }

    private List<Extension> list(Offer.Role role) {
        return chosen.stream()
                .filter(offer -> offer.plays(role))
                .sorted(Offer.RUNNING_ORDER)
                .map(Offer::extension)
                .toList();
    }

    @Override
    public List<Extension> getFactories() {
        return list(Offer.Role.FACTORY);
    }

    @Override
    public List<Extension> getPostProcessors() {
        return list(Offer.Role.POST_PROCESSOR);
    }

    @Override
    public List<Extension> getValidators() {
        return list(Offer.Role.VALIDATOR);
    }
}
