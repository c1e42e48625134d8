package metamodel.api;

import java.util.List;
import metamodel.api.spec.MetaModel;
import metamodel.api.spi.ProgrammingModel;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The model and its verdict at one moment. It never changes. While it is held it keeps the classes of its extensions
 * and domain bundles alive, so ask the service again instead of storing it.
 */
@ProviderType
public interface Revision extends MetaModel {
    /** Returns the number, which rises while the runtime is up. Revision 0 is empty and stands until the first build. */
    long getNumber();

    /** Returns the programming model that built and checked this revision. */
    ProgrammingModel getProgrammingModel();

    /** Returns the verdict and its reasons. */
    ValidationResult getValidationResult();

    /** Returns the bundles, each as symbolic name and version, and the paths that the domain was read from. */
    List<String> getDomains();

    /**
     * Returns the configuration files that the settings came from, the strongest last.
     *
     * @since 1.1
     */
    List<String> getConfigurationFiles();

    /** Returns what is different here from an earlier revision. */
    ModelDiff diff(Revision earlier);
}
