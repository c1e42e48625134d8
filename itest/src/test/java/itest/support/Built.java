package itest.support;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.ops4j.pax.exam.CoreOptions;
import org.ops4j.pax.exam.Option;

/** The files that Maven has prepared for the tests. */
public final class Built {
    private Built() {}

    public static Path target() {
        return Path.of(System.getProperty("itest.target"));
    }

    public static Path jar(String artifactId) {
        return target().resolve("bundles").resolve(artifactId + ".jar");
    }

    public static String url(String artifactId) {
        return jar(artifactId).toUri().toString();
    }

    public static Option bundles(String... artifactIds) {
        return CoreOptions.composite(
                Stream.of(artifactIds).map(id -> CoreOptions.bundle(url(id))).toArray(Option[]::new));
    }
}
