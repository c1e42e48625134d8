package metamodel.core.runtime;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import metamodel.api.PlainDomain;
import metamodel.api.spec.Settings;
import metamodel.core.assembly.Keys;

/** The plain jars and folders that the settings name. They are read again only when those settings change. */
final class ConfiguredDomain {
    private PlainDomain last = PlainDomain.of();

    /** Adds the configured domain, if any, to the domains. If a path is invalid, it adds a problem instead. */
    void addTo(List<PlainDomain> domains, List<String> problems, Settings settings) {
        try {
            List<Path> inputs = pathsOf(settings, Keys.DOMAIN);
            List<Path> classPath = pathsOf(settings, Keys.CLASS_PATH);
            // Keep the same object while the paths are the same: DomainReader reads the files again for each new one.
            if (!inputs.equals(last.inputs()) || !classPath.equals(last.classPath())) {
                last = new PlainDomain(inputs, classPath, List.of());
            }
            if (!inputs.isEmpty() || !classPath.isEmpty()) {
                domains.add(last);
            }
        } catch (InvalidPathException e) {
            problems.add(Keys.DOMAIN + ": " + e.getMessage());
        }
    }

    private static List<Path> pathsOf(Settings settings, String key) {
        return settings.getList(key).stream()
                .map(name -> Path.of(name).toAbsolutePath().normalize())
                .toList();
    }
}
