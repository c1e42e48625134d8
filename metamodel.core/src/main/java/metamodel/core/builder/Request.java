package metamodel.core.builder;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import metamodel.api.PlainDomain;
import metamodel.api.spec.Settings;
import metamodel.core.assembly.IdleComponent;
import metamodel.core.assembly.Offer;
import metamodel.core.release.ReleaseFile;
import metamodel.core.source.DomainBundle;
import metamodel.core.work.Identity;

/**
 * Everything that one build depends on, as it stood at one moment.
 *
 * @param plainClasses finds a factory class in the active bundles
 * @param problems what is known to be wrong before the build starts
 * @param notices what is known to be odd by then
 */
public record Request(
        List<Offer> offers,
        List<IdleComponent> idleComponents,
        List<ReleaseFile> releaseFiles,
        Function<String, Optional<Offer>> plainClasses,
        List<DomainBundle> domainBundles,
        List<PlainDomain> plainDomains,
        Settings settings,
        List<String> problems,
        List<String> notices) {

    /** Tells whether nothing has gone that an extension of the bundle might have hung on. A plain class cannot tell. */
    boolean continues(Request earlier, String bundle) {
        List<Offer> ofBundle = earlier.offers.stream()
                .filter(offer -> offer.extension().bundle().equals(bundle))
                .toList();
        return settings.asMap().equals(earlier.settings.asMap())
                && !ofBundle.isEmpty()
                && Identity.containsAll(offers, ofBundle)
                && Identity.containsAll(domainBundles, earlier.domainBundles)
                && Identity.containsAll(plainDomains, earlier.plainDomains);
    }
}
