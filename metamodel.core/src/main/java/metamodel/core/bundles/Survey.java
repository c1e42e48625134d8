package metamodel.core.bundles;

import java.util.List;
import java.util.Map;
import metamodel.core.assembly.IdleComponent;
import metamodel.core.release.ReleaseFile;
import metamodel.core.source.DomainBundle;
import metamodel.core.work.Identity;
import org.osgi.framework.wiring.BundleWiring;

/**
 * What the bundles of the framework were doing at one moment.
 *
 * @param factoryHolders for each factory class that the settings include by name, the wiring of the bundle that
 *     contains it
 * @param waitingFor the reasons why no build should start yet
 * @param expectsChange whether the runtime is waiting for a bundle that should be active, or that has only just
 *     started. The current revision then counts as out of date
 * @param needsPolling whether something can change that the framework sends no event for
 */
public record Survey(
        List<DomainBundle> domains,
        Map<String, BundleWiring> factoryHolders,
        List<IdleComponent> idleComponents,
        List<ReleaseFile> releaseFiles,
        List<String> problems,
        List<String> notices,
        List<String> waitingFor,
        boolean expectsChange,
        boolean needsPolling) {

    /** Tells whether the two surveys would give a build the same input. */
    public boolean findsTheSameAs(Survey other) {
        return Identity.sameElements(domains, other.domains)
                && Identity.sameElements(releaseFiles, other.releaseFiles)
                && factoryHolders.equals(other.factoryHolders)
                && idleComponents.toString().equals(other.idleComponents.toString())
                && problems.equals(other.problems)
                && notices.equals(other.notices);
    }
}
