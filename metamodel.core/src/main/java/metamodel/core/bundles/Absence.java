package metamodel.core.bundles;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.startlevel.BundleStartLevel;
import org.osgi.framework.startlevel.FrameworkStartLevel;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.resource.Namespace;

/** Says why a bundle that is meant to be active is not. */
final class Absence {
    private Absence() {}

    static String causeOf(Bundle bundle, BundleHistory history, Bundle system) {
        int level = bundle.adapt(BundleStartLevel.class).getStartLevel();
        int reached = system.adapt(FrameworkStartLevel.class).getStartLevel();
        if (level > reached) {
            return "its start level is " + level + ", and the framework is at " + reached;
        }
        if (history.phase() == BundleHistory.Phase.FAILED) {
            return "its activator failed" + (history.error().isEmpty() ? "" : ": " + history.error());
        }
        if (bundle.getState() != Bundle.INSTALLED) {
            return "it was stopped for a moment or failed to start, and has not been started since";
        }
        return unmetRequirementOf(bundle, system.adapt(FrameworkWiring.class))
                .map(filter -> "it does not resolve, since nothing provides " + filter)
                .orElse("it is not resolved; start it to see why");
    }

    private static Optional<String> unmetRequirementOf(Bundle bundle, FrameworkWiring framework) {
        return Stream.ofNullable(bundle.adapt(BundleRevision.class))
                .flatMap(revision -> revision.getDeclaredRequirements(null).stream())
                .filter(requirement -> isMandatory(requirement)
                        && framework.findProviders(requirement).isEmpty())
                .map(requirement -> requirement
                        .getDirectives()
                        .getOrDefault(Namespace.REQUIREMENT_FILTER_DIRECTIVE, requirement.getNamespace()))
                .findFirst();
    }

    private static boolean isMandatory(BundleRequirement requirement) {
        Map<String, String> directives = requirement.getDirectives();
        return directives
                        .getOrDefault(Namespace.REQUIREMENT_RESOLUTION_DIRECTIVE, Namespace.RESOLUTION_MANDATORY)
                        .equals(Namespace.RESOLUTION_MANDATORY)
                && directives
                        .getOrDefault(Namespace.REQUIREMENT_EFFECTIVE_DIRECTIVE, Namespace.EFFECTIVE_RESOLVE)
                        .equals(Namespace.EFFECTIVE_RESOLVE);
    }
}
