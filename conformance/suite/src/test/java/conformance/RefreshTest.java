package conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.wiring.FrameworkWiring;

/** Felix hides a bundle's files for a moment during a refresh. A survey falls into it in about one round of a hundred. */
public class RefreshTest {
    private static final String BUNDLE = "metamodel.facets.default";

    @Test(timeout = 180_000)
    public void aBundleKeepsItsReleasesThroughEveryRefresh() throws Exception {
        try (Engine engine = new Engine()) {
            engine.check(Path.of("examples/library/target/library.jar"));
            BundleContext context = engine.framework().context();
            Bundle bundle = Stream.of(context.getBundles())
                    .filter(each -> BUNDLE.equals(each.getSymbolicName()))
                    .findAny()
                    .orElseThrow();
            byte[] jar = Io.bytes(Path.of(BUNDLE, "target", BUNDLE + "-" + bundle.getVersion() + ".jar"));
            for (int round = 0; round < 150; round++) {
                bundle.stop(Bundle.STOP_TRANSIENT);
                bundle.update(new ByteArrayInputStream(jar));
                CountDownLatch refreshed = new CountDownLatch(1);
                context.getBundle(0)
                        .adapt(FrameworkWiring.class)
                        .refreshBundles(List.of(bundle), event -> refreshed.countDown());
                refreshed.await();
                bundle.start();
                assertThat(engine.revision().getValidationResult().problems())
                        .as("round " + round)
                        .isEmpty();
            }
        }
    }
}
