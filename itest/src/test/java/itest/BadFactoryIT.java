package itest;

import static org.assertj.core.api.Assertions.assertThat;

import itest.support.Fixtures;
import java.util.Map;
import metamodel.api.spi.FacetFactory;
import org.junit.Test;

public class BadFactoryIT extends BadExtension {
    public BadFactoryIT() {
        super(FacetFactory.class);
    }

    @Test
    public void aHangIsForgivenWhenTheDomainThatItHungOnHasGone() throws Exception {
        configure(Map.of("metamodel.timeout", "1500"));
        start(Fixtures.faulty(FacetFactory.class, "hang"));
        assertThat(result().problems()).singleElement().asString().contains("did not return");

        bundle("examples.library").uninstall();

        assertThat(result().problems()).singleElement().asString().contains("there is no domain");
    }
}
