package metamodel.core.builder;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import metamodel.api.spec.Settings;
import metamodel.core.assembly.Candidate;
import metamodel.core.assembly.IdleComponent;
import metamodel.core.release.ReleaseFile;
import metamodel.core.source.DomainBundle;
import metamodel.core.source.PlainRequest;
import metamodel.core.work.Identity;

/**
 * Everything that one build depends on, as it stood at one moment.
 *
 * @param plainClasses finds a factory in the active bundles by its class name
 * @param problems the problems that are known before the build starts
 * @param notices the notices that are known before the build starts
 * @param missing those of the problems that concern something required
 */
public record Request(
        List<Candidate> candidates,
        List<IdleComponent> idleComponents,
        List<ReleaseFile> releaseFiles,
        Function<String, Optional<Candidate>> plainClasses,
        List<DomainBundle> domainBundles,
        List<PlainRequest> plainDomains,
        Settings settings,
        List<String> problems,
        List<String> notices,
        List<String> missing) {

    /**
     * Tells whether an extension of the bundle that hung in the earlier request would probably hang again: the settings
     * are the same, and none of the bundle's extension services and none of the domains has been removed or replaced.
     * Returns false if the bundle had no extension services, since a change to a factory that is included by class name
     * does not show in a request.
     */
    boolean wouldHangAgain(Request earlier, String bundle) {
        List<Candidate> ofBundle = earlier.candidates.stream()
                .filter(candidate -> candidate.extension().bundle().equals(bundle))
                .toList();
        return settings.asMap().equals(earlier.settings.asMap())
                && !ofBundle.isEmpty()
                && Identity.containsAll(candidates, ofBundle)
                && Identity.containsAll(domainBundles, earlier.domainBundles)
                && Identity.containsAll(plainDomains, earlier.plainDomains);
    }

    boolean hasAllExtensionsOf(Request earlier) {
        Set<Candidate> present = Identity.newSet();
        present.addAll(candidates);
        return present.containsAll(earlier.candidates);
    }
}
