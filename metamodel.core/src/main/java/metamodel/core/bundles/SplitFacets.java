package metamodel.core.bundles;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import metamodel.api.spec.Facet;
import metamodel.core.source.BundleClasses;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/**
 * Finds the bundles that cannot see a facet because they have its class from another bundle revision than the factory
 * does. After an update, importers keep the old classes until they are refreshed, and facets are looked up by class.
 */
final class SplitFacets {
    private SplitFacets() {}

    static List<String> among(List<BundleWiring> running, Predicate<Bundle> hasExtensions) {
        Set<String> notices = new TreeSet<>();
        Set<BundleCapability> outdated = new HashSet<>();
        for (BundleWiring wiring : running) {
            for (BundleWire wire : Bundles.orNone(wiring.getRequiredWires(BundleRevision.PACKAGE_NAMESPACE))) {
                BundleWiring provider = wire.getProviderWiring();
                if (provider != null && !provider.isCurrent() && outdated.add(wire.getCapability())) {
                    String name = packageOf(wire.getCapability());
                    List<String> found = findSplits(running, hasExtensions, provider.getBundle(), name);
                    if (!found.isEmpty() && new BundleClasses(provider).hasSubtypeIn(name, Facet.class)) {
                        notices.addAll(found);
                    }
                }
            }
        }
        return List.copyOf(notices);
    }

    private static List<String> findSplits(
            List<BundleWiring> running, Predicate<Bundle> hasExtensions, Bundle exporter, String packageName) {
        Map<Bundle, BundleRevision> sources = new HashMap<>();
        running.forEach(
                wiring -> sourceOf(wiring, packageName).ifPresent(source -> sources.put(wiring.getBundle(), source)));
        List<String> notices = new ArrayList<>();
        sources.forEach((factory, written) -> sources.forEach((client, read) -> {
            if (hasExtensions.test(factory) && client != exporter && written != read) {
                notices.add("the bundle " + Bundles.labelOf(client) + " cannot find the facets of the package "
                        + packageName + " that " + Bundles.labelOf(factory)
                        + " installs, because the two have its classes from different"
                        + " revisions; refresh " + exporter.getSymbolicName());
            }
        }));
        return notices;
    }

    /**
     * Returns the revision that a bundle has the package from: the one that it imports, or its own if it exports it.
     */
    private static Optional<BundleRevision> sourceOf(BundleWiring wiring, String packageName) {
        return Stream.concat(
                        Bundles.orNone(wiring.getRequiredWires(BundleRevision.PACKAGE_NAMESPACE)).stream()
                                .map(BundleWire::getCapability),
                        Bundles.orNone(wiring.getCapabilities(BundleRevision.PACKAGE_NAMESPACE)).stream())
                .filter(capability -> packageOf(capability).equals(packageName))
                .map(BundleCapability::getRevision)
                .findFirst();
    }

    private static String packageOf(BundleCapability export) {
        return String.valueOf(export.getAttributes().get(BundleRevision.PACKAGE_NAMESPACE));
    }
}
