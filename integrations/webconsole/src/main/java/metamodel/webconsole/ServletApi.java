package metamodel.webconsole;

import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleWiring;

/** The two servlet APIs. A framework may have only one, so no class of either is loaded until it is known to be there. */
enum ServletApi {
    JAVAX("javax.servlet"),
    JAKARTA("jakarta.servlet");

    private static final String PACKAGES = PackageNamespace.PACKAGE_NAMESPACE;

    private final String packageName;

    ServletApi(String packageName) {
        this.packageName = packageName;
    }

    /**
     * Returns the API that a Web Console wants of its plugins, and nothing for any other bundle. A console is known by
     * its package, since Karaf repackages it under another name.
     */
    static Optional<ServletApi> wantedBy(Bundle bundle) {
        BundleWiring wiring = bundle.adapt(BundleWiring.class);
        if (wiring == null
                || wiring.getRevision().getDeclaredCapabilities(PACKAGES).stream()
                        .noneMatch(export -> "org.apache.felix.webconsole"
                                .equals(export.getAttributes().get(PACKAGES)))) {
            return Optional.empty();
        }
        return Stream.of(JAKARTA, JAVAX).filter(api -> api.isVisibleTo(bundle)).findFirst();
    }

    String serviceName() {
        return packageName + ".Servlet";
    }

    boolean isVisibleTo(Bundle bundle) {
        try {
            bundle.loadClass(packageName + ".http.HttpServlet");
            return true;
        } catch (ClassNotFoundException | IllegalStateException absentOrUninstalled) {
            return false;
        }
    }

    Object servletFor(Site site) {
        if (this == JAVAX) {
            return new JavaxServlet(site);
        }
        return new JakartaServlet(site);
    }
}
