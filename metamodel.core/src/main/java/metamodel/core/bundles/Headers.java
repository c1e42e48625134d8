package metamodel.core.bundles;

import java.util.List;
import metamodel.core.release.ReleaseFile;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;

/** What one revision of a bundle says about its part in the model. It is read once, since every survey asks. */
record Headers(
        @Nullable String domainHeader,
        String host,
        boolean isInfrastructure,
        boolean mayHaveExtensionComponents,
        boolean declaresExtensions,
        List<ReleaseFile> releaseFiles) {

    static Headers of(Bundle bundle) {
        return new Headers(
                Bundles.domainHeaderOf(bundle),
                Bundles.hostOf(bundle),
                Bundles.isInfrastructure(bundle),
                Bundles.mayHaveExtensionComponents(bundle),
                Bundles.declaresExtensions(bundle),
                Bundles.releaseFilesOf(bundle));
    }

    boolean isFragment() {
        return !host.isEmpty();
    }
}
