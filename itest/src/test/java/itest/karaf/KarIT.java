package itest.karaf;

import static org.assertj.core.api.Assertions.assertThat;

import itest.support.Built;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Test;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.osgi.framework.BundleEvent;

public class KarIT extends KarafTest {
    @Configuration
    public Option[] container() throws IOException {
        // The full local Maven repository would supply any bundle that the kar lacks. So Karaf gets a repository with
        // only what its own scr feature needs.
        Path scr = Built.target().resolve("scr-repo");
        Path local = Path.of(System.getProperty("itest.repository"));
        for (String folder : List.of(
                "jakarta/inject",
                "org/apache/servicemix",
                "org/ops4j/base",
                "org/ops4j/pax/exam",
                "org/ops4j/pax/swissbox",
                "org/apache/karaf/scr",
                "org/apache/felix",
                "org/osgi/org.osgi.service.component",
                "org/osgi/org.osgi.util.function",
                "org/osgi/org.osgi.util.promise")) {
            try (Stream<Path> files = Files.walk(local.resolve(folder))) {
                for (Path jar : files.filter(file -> file.toString().matches(".*\\.(jar|xml)")
                                && !file.toString().contains("healthcheck"))
                        .toList()) {
                    Path copy = scr.resolve(local.relativize(jar));
                    Files.createDirectories(copy.getParent());
                    Files.copy(jar, copy, StandardCopyOption.REPLACE_EXISTING);
                }
            }
        }
        return karaf(scr.toUri() + "@id=scr");
    }

    @Test
    public void theKarInTheDeployFolderBringsTheRuntime() throws Exception {
        byte[] kar = Files.readAllBytes(Built.target().resolve("bundles/metamodel.karaf.kar"));
        awaitEvent("metamodel.core", BundleEvent.STARTED, () -> drop("deploy/metamodel.kar", kar));
        deploy("examples.library");

        assertThat(console("metamodel:specs")).contains("library.Book");
        assertThat(console("metamodel:status")).contains("valid").doesNotContain("invalid", "problem");
        assertThat(console("feature:list -i")).contains("metamodel-health").doesNotContain("webconsole");
    }
}
