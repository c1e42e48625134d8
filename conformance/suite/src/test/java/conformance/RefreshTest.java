package conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import metamodel.api.PlainDomain;
import metamodel.api.spec.Settings;
import org.junit.Test;
import org.osgi.framework.Bundle;

/**
 * Felix hides a bundle's files for a moment during a refresh, and the runtime may look at the bundle just then. That
 * moment is too short to hit on purpose, so the bundle here is a folder, from which the test takes the file away.
 */
public class RefreshTest {
    private static final String RELEASE = "title = Isis 9\nbuilds-on = isis-2.0.0-M3\n";

    @Test
    public void aFileThatWasHiddenWhileItsBundleWasStoppedIsFoundAfterwards() throws Exception {
        Path folder = Io.scratch();
        Io.write(folder.resolve("META-INF/MANIFEST.MF"), "Bundle-ManifestVersion: 2\nBundle-SymbolicName: release\n");
        Path file = Io.write(folder.resolve("META-INF/metamodel/releases/isis-9.0.properties"), RELEASE);
        try (Engine engine = new Engine()) {
            Bundle bundle = engine.framework().context().installBundle("reference:file:" + folder);
            bundle.start();
            engine.check(
                    PlainDomain.of(Path.of("examples/library/target/library.jar")),
                    Settings.of(Map.of("isis.reflector.facets", "isis-9.0", "metamodel.grace", "30")));
            assertThat(engine.revision().getValidationResult().problems()).isEmpty();

            bundle.stop(Bundle.STOP_TRANSIENT);
            Files.delete(file);
            bundle.update();
            assertThat(engine.revision().getValidationResult().problems()).isNotEmpty();

            Io.write(file, RELEASE);
            bundle.start();
            assertThat(engine.revision().getValidationResult().problems()).isEmpty();
        }
    }
}
