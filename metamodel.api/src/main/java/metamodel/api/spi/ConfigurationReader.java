package metamodel.api.spi;

import java.util.List;
import metamodel.api.spec.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Reads the configuration that an application carries in its own files. It runs before a programming model is chosen,
 * and again when the settings or the domain change. If there are several readers, each is given the settings that the
 * previous one returned.
 *
 * @since 1.1
 */
@ConsumerType
public interface ConfigurationReader {
    /**
     * The setting that lists further files, as {@code file:} URIs. They override the application's own files, and a
     * later file overrides an earlier one.
     */
    String FILES = "metamodel.config.files";

    /** The setting that, if {@code false}, leaves out the application's own files. */
    String OWN_FILES = "metamodel.config.own-files";

    /**
     * What a reader has found.
     *
     * @param settings all the settings in effect, in which the given settings override those from files
     * @param files the files that were read, as messages name them, the one with the highest precedence last
     * @param problems why the application cannot be checked
     * @param notices what the reader skipped
     */
    record Result(Settings settings, List<String> files, List<String> problems, List<String> notices) {
        /** Copies the lists. */
        public Result {
            files = List.copyOf(files);
            problems = List.copyOf(problems);
            notices = List.copyOf(notices);
        }
    }

    /** Reads the configuration. */
    Result read(Settings given, ApplicationFiles application);
}
