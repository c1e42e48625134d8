package metamodel.core.runtime;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import metamodel.api.spec.Extension;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.core.assembly.Offer;
import metamodel.core.work.WeakIndex;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleWiring;

/** Finds a factory class that configuration includes by name, in whichever active bundle holds it. */
final class PlainFactories implements Function<String, Optional<Offer>> {
    private final BundleContext context;
    private final WeakIndex<Class<?>, FacetFactory> instances = new WeakIndex<>();

    PlainFactories(BundleContext context) {
        this.context = context;
    }

    @Override
    public Optional<Offer> apply(String className) {
        return Stream.of(context.getBundles())
                .filter(bundle -> bundle.getState() == Bundle.ACTIVE
                        && bundle.getBundleId() != Constants.SYSTEM_BUNDLE_ID
                        && holds(bundle, className))
                .max(Comparator.comparing(Bundle::getVersion)
                        .thenComparing(bundle -> String.valueOf(bundle.getSymbolicName())))
                .map(bundle -> offer(bundle, className));
    }

    static boolean holds(Bundle bundle, String className) {
        BundleWiring wiring = bundle.adapt(BundleWiring.class);
        String folder = "/"
                + className
                        .substring(0, Math.max(className.lastIndexOf('.'), 0))
                        .replace('.', '/');
        Collection<String> found =
                wiring == null ? null : wiring.listResources(folder, "*.class", BundleWiring.LISTRESOURCES_LOCAL);
        return found != null && found.contains(className.replace('.', '/') + ".class");
    }

    private Offer offer(Bundle bundle, String className) {
        FacetProcessingOrder phase = FacetProcessingOrder.EXTENSIONS;
        Extension extension = new Extension(
                className,
                String.valueOf(bundle.getSymbolicName()),
                bundle.getVersion().toString(),
                phase.name(),
                Offer.defaultRuleId(className),
                "",
                List.of());
        return new Offer(extension, Set.of(FacetFactory.class.getName()), phase, 0, Set.of(), false, () -> {
            try {
                // One instance serves from build to build, so that what it made of each class can be kept.
                Class<?> type = bundle.loadClass(className);
                FacetFactory known = instances.find(type);
                if ((known != null ? known : type.getConstructor().newInstance()) instanceof FacetFactory factory) {
                    return instances.findOrMake(type, absent -> factory);
                }
                throw new IllegalArgumentException("it is not a " + FacetFactory.class.getName());
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("it needs a public constructor without parameters that succeeds", e);
            }
        });
    }
}
