package metamodel.core.builder;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import metamodel.api.PlainDomain;
import metamodel.api.spec.Settings;
import metamodel.core.assembly.Candidate;
import metamodel.core.assembly.IdleComponent;
import metamodel.core.release.ReleaseFile;
import metamodel.core.source.DomainBundle;
import metamodel.core.work.Identity;

/**
 * Everything that one build depends on, as it stood at one moment.
 *
 * @param plainClasses finds a factory class in the active bundles
 * @param updatesInPlace whether nobody holds an earlier revision, so that its views of the classes may be changed
 * @param problems what is known to be wrong before the build starts
 * @param notices what is known to be odd by then
 */
public record Request(
        List<Candidate> candidates,
        List<IdleComponent> idleComponents,
        List<ReleaseFile> releaseFiles,
        Function<String, Optional<Candidate>> plainClasses,
        List<DomainBundle> domainBundles,
        List<PlainDomain> plainDomains,
        boolean updatesInPlace,
        Settings settings,
        List<String> problems,
        List<String> notices) {

    /** Tells whether nothing has gone that an extension of the bundle might have hung on. A plain class cannot tell. */
    boolean continues(Request earlier, String bundle) {
        List<Candidate> ofBundle = earlier.candidates.stream()
                .filter(candidate -> candidate.extension().bundle().equals(bundle))
                .toList();
        return settings.asMap().equals(earlier.settings.asMap())
                && !ofBundle.isEmpty()
                && Identity.containsAll(candidates, ofBundle)
                && Identity.containsAll(domainBundles, earlier.domainBundles)
                && Identity.containsAll(plainDomains, earlier.plainDomains);
    }
}
