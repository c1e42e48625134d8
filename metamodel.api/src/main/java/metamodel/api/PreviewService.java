package metamodel.api;

import java.nio.file.Path;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Shows what a change would do, by making it in a private replica of the runtime. The live model and the other bundles
 * notice nothing. The replica runs the code of extension bundles, including the one being previewed, but not the code
 * of domain bundles.
 *
 * <pre>{@code
 * if (previews.deploy(Path.of("naming-rules.jar")).verdict() == Verdict.VALID) {
 *     bundle.update();
 * }
 * }</pre>
 *
 * <p>Each method takes a second or more, and throws {@link IllegalArgumentException} for a change that cannot be made.
 *
 * @since 1.1
 */
@ProviderType
public interface PreviewService {
    /**
     * Previews deploying a bundle, a plain jar or a folder. If a bundle with the same symbolic name is installed, this
     * previews its update and a refresh.
     */
    Preview deploy(Path jar) throws InterruptedException;

    /** Previews uninstalling the bundle with this symbolic name, and a refresh. */
    Preview remove(String symbolicName) throws InterruptedException;

    /** Previews a change to these settings. An empty value removes its key. */
    Preview configure(Map<String, String> settings) throws InterruptedException;
}
