package metamodel.api;

import java.nio.file.Path;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Shows what a change would do, by making it in a private replica of the runtime. The live model and the other bundles
 * notice nothing. The code of extension bundles runs there, the candidate's too; the code of domain bundles does not.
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
    /** Previews a new bundle, a plain jar or folder, or the update and refresh of the bundle with the same symbolic name. */
    Preview deploy(Path jar) throws InterruptedException;

    /** Previews uninstalling the bundle with this symbolic name, and a refresh. */
    Preview remove(String symbolicName) throws InterruptedException;

    /** Previews these values in the configuration. An empty one removes its key. */
    Preview configure(Map<String, String> settings) throws InterruptedException;
}
