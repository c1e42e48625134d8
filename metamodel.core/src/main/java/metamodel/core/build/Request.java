package metamodel.core.build;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import metamodel.api.PlainDomain;
import metamodel.api.spec.Settings;
import metamodel.core.assembly.Offer;
import metamodel.core.source.DomainBundle;

/**
 * Everything that one build depends on, as it stood at one moment.
 *
 * @param plainClasses finds a factory class in the active bundles
 * @param problems what is known to be wrong before the build starts
 */
public record Request(
        List<Offer> offers,
        Function<String, Optional<Offer>> plainClasses,
        List<DomainBundle> domainBundles,
        List<PlainDomain> plainDomains,
        Settings settings,
        List<String> problems) {}
