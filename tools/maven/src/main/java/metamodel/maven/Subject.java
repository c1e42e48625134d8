package metamodel.maven;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import metamodel.api.PlainDomain;
import metamodel.api.Revision;
import metamodel.api.spec.Settings;
import metamodel.cli.embed.Checks;
import metamodel.cli.embed.SourcePaths;

/**
 * A domain that a goal works on, checked once.
 *
 * @param modules the executions of the modules that the domain is made of, the main one first
 * @param checks checks another domain with the same bundles
 */
record Subject(
        PlainDomain domain,
        Settings settings,
        Revision revision,
        Duration elapsed,
        List<ModelMojo> modules,
        Checks checks) {
    SourcePaths sources() {
        return new SourcePaths(
                modules.stream()
                        .flatMap(module -> module.project.getCompileSourceRoots().stream())
                        .map(Path::of)
                        .toList(),
                revision.getDomains().stream().map(Path::of).toList());
    }
}
