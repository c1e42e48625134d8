package metamodel.core.bundles;

import java.util.List;
import java.util.regex.Pattern;
import metamodel.api.MetaModelService;
import metamodel.core.assembly.Keys;
import metamodel.core.release.ReleaseFile;
import metamodel.core.source.DomainBundle;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleWiring;

/**
 * Finds the active bundles that import a framework's annotations but have no {@code Metamodel-Domain} header. That
 * happens, for example, when Karaf wraps a plain jar as a bundle.
 */
final class UndeclaredDomains {
    private static final Pattern ANNOTATIONS = Pattern.compile("(?m)^annotation-package\\s*=\\s*(\\S+)");

    private UndeclaredDomains() {}

    static List<String> among(List<BundleWiring> running, List<DomainBundle> domains, List<ReleaseFile> releases) {
        List<String> packages = releases.stream()
                .filter(file -> file.text().contains("annotation-package"))
                .flatMap(file -> ANNOTATIONS.matcher(file.text()).results())
                .map(found -> found.group(1))
                .distinct()
                .toList();
        return running.stream()
                .filter(wiring -> domains.stream().noneMatch(domain -> domain.wiring() == wiring))
                .map(BundleWiring::getBundle)
                .filter(bundle -> packages.stream()
                                .anyMatch(name -> mentions(bundle, Constants.IMPORT_PACKAGE, name)
                                        && !mentions(bundle, Constants.EXPORT_PACKAGE, name + ";version"))
                        && !mentions(bundle, Constants.IMPORT_PACKAGE, "metamodel.api"))
                .map(bundle -> "the bundle " + Bundles.labelOf(bundle)
                        + " uses a framework's annotations, but is no part of the domain, since it has no "
                        + MetaModelService.DOMAIN_HEADER + " header; add one, or name the jar in the setting "
                        + Keys.DOMAIN + " and do not deploy it")
                .toList();
    }

    private static boolean mentions(Bundle bundle, String header, String text) {
        return String.valueOf(bundle.getHeaders("").get(header)).contains(text);
    }
}
