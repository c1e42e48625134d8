package itest.karaf;

import static org.assertj.core.api.Assertions.assertThat;

import itest.support.Built;
import java.io.IOException;
import org.junit.Test;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;

public class KarIT extends KarafTest {
    @Configuration
    public Option[] container() throws IOException {
        return karaf();
    }

    @Test
    public void theKarBringsTheRuntime() throws Exception {
        console("kar:install "
                + Built.target().resolve("bundles/metamodel.karaf.kar").toUri());
        deploy("examples.library");

        assertThat(console("metamodel:specs")).contains("library.Book");
        assertThat(console("metamodel:status")).contains("valid").doesNotContain("invalid", "problem");
    }
}
