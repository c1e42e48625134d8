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
 * @param factoryHolders the bundle that holds each plain factory class that configuration includes
 * @param waitingFor why no build should start yet
 * @param expectsChange whether a bundle that is meant to be active is awaited, so that a new revision is due either way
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

    /** Tells whether a build would make the same of both. */
    public boolean findsTheSameAs(Survey other) {
        return Identity.sameElements(domains, other.domains)
                && Identity.sameElements(releaseFiles, other.releaseFiles)
                && factoryHolders.equals(other.factoryHolders)
                && idleComponents.toString().equals(other.idleComponents.toString())
                && problems.equals(other.problems)
                && notices.equals(other.notices);
    }
}
