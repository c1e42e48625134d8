package metamodel.core.runtime;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import metamodel.api.spec.Extension;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.core.assembly.Candidate;
import metamodel.core.work.Step;
import metamodel.core.work.WeakIndex;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWiring;

/**
 * Makes candidates of the factories that the settings include by class name. They are not services, so each is loaded
 * from the active bundle that contains it.
 */
final class PlainFactories {
    private static final Extension NO_SERVICE = new Extension("", "", "", "", "", "", List.of());

    private final WeakIndex<Class<?>, FacetFactory> instances = new WeakIndex<>();

    Optional<Candidate> find(String className, Map<String, BundleWiring> holders) {
        return Optional.ofNullable(holders.get(className)).map(wiring -> candidate(wiring.getBundle(), className));
    }

    private Candidate candidate(Bundle bundle, String className) {
        FacetProcessingOrder phase = FacetProcessingOrder.EXTENSIONS;
        Extension extension = new Extension(
                className,
                String.valueOf(bundle.getSymbolicName()),
                bundle.getVersion().toString(),
                phase.name(),
                Candidate.defaultRuleId(className),
                "",
                List.of());
        return new Candidate(
                extension,
                NO_SERVICE,
                Set.of(FacetFactory.class.getName()),
                phase,
                0,
                Set.of(),
                false,
                Step.Reuse.NEVER,
                Step.Reuse.NEVER,
                List.of(),
                () -> {
                    try {
                        // Reuse the instance, since a build keeps earlier results only if the factories are the same
                        // objects.
                        Class<?> type = bundle.loadClass(className);
                        FacetFactory known = instances.find(type);
                        if ((known != null ? known : type.getConstructor().newInstance())
                                instanceof FacetFactory factory) {
                            return instances.findOrMake(type, absent -> factory);
                        }
                        throw new IllegalArgumentException("it is not a " + FacetFactory.class.getName());
                    } catch (ReflectiveOperationException e) {
                        throw new IllegalStateException(
                                "it needs a public constructor without parameters that succeeds", e);
                    }
                });
    }
}
