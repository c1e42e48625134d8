package metamodel.core.runtime;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import metamodel.api.PlainDomain;
import metamodel.api.spec.Settings;
import metamodel.core.assembly.Keys;
import metamodel.core.source.PlainRequest;

/** The plain jars and folders that the settings name. They are read again only when those settings change. */
final class ConfiguredDomain {
    private PlainRequest last = new PlainRequest(PlainDomain.of());

    /** Adds the configured domain, if any, to the domains. If a path is invalid, it adds a problem instead. */
    void addTo(List<PlainRequest> domains, List<String> problems, Settings settings) {
        try {
            List<Path> inputs = pathsOf(settings, Keys.DOMAIN);
            List<Path> classPath = pathsOf(settings, Keys.CLASS_PATH);
            if (!inputs.equals(last.domain().inputs())
                    || !classPath.equals(last.domain().classPath())) {
                last = new PlainRequest(new PlainDomain(inputs, classPath, List.of()));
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
