package metamodel.core.bundles;

import java.util.List;
import metamodel.core.release.ReleaseFile;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;

/**
 * What the manifest and files of one bundle revision say about its part in the model. It is cached, since every survey
 * needs it.
 */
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
