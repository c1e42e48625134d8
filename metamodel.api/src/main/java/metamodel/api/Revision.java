package metamodel.api;

import java.nio.file.Path;
import java.util.List;
import metamodel.api.spec.MetaModel;
import metamodel.api.spi.ProgrammingModel;
import org.osgi.annotation.versioning.ProviderType;

/**
 * An immutable snapshot of the model and its verdict. Holding a revision keeps the classes of its extensions and domain
 * bundles from being garbage collected, so ask the service again instead of storing it.
 *
 * <pre>{@code
 * Revision revision = service.getRevision();
 * for (ObjectSpecification spec : revision.getSpecifications()) {
 *     System.out.println(spec.getObjectType() + " is a " + spec.getBeanSort());
 * }
 * }</pre>
 */
@ProviderType
public interface Revision extends MetaModel {
    /**
     * Returns the number, which rises while the runtime is up. Until the first build ends, the current revision is an
     * empty one with the number 0.
     */
    long getNumber();

    /** Returns the programming model that built and checked this revision. */
    ProgrammingModel getProgrammingModel();

    /** Returns the verdict and its reasons. */
    ValidationResult getValidationResult();

    /** Returns the bundles, each as symbolic name and version, and the paths that the domain was read from. */
    List<String> getDomains();

    /**
     * Returns the jars and folders on the class path of the plain domains, in its order. Here as in {@link #getDomains}, a jar
     * inside another is written as {@code OUTER!/PATH}.
     *
     * @since 1.2
     */
    List<String> getClassPath();

    /**
     * Returns the configuration files that the settings came from, the one with the highest precedence last.
     *
     * @since 1.1
     */
    List<String> getConfigurationFiles();

    /**
     * Returns the files and folders that the plain domains and their configuration were read from, and those that were
     * looked for in vain. A change to them counts once the domain is {@linkplain PlainDomain read again}.
     *
     * @since 1.2
     */
    List<Path> getSources();

    /** Returns what is different here from an earlier revision. */
    ModelDiff diff(Revision earlier);

    /**
     * Returns the elements and facets behind the {@code ELEMENT} and {@code FACET} entries of {@link #diff}.
     *
     * @since 1.2
     */
    List<ElementChange> changesSince(Revision earlier);
}
