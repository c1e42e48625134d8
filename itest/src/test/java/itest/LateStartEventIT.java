package itest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import itest.fixtures.extensions.Objector;
import itest.fixtures.extensions.Walker;
import itest.support.ContainerTest;
import itest.support.Fixtures;
import itest.support.Jar;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import metamodel.api.MetaModelService;
import metamodel.api.Revision;
import metamodel.api.Verdict;
import metamodel.api.spi.MetaModelValidatorVisiting;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;
import org.osgi.framework.BundleListener;

/**
 * A framework delivers its asynchronous events some time after {@code start()} has returned. A client that asks in
 * between must not get the revision from before the start, even if the bundle has registered no service.
 */
public class LateStartEventIT extends ContainerTest {
    private final CompletableFuture<Void> delivery = new CompletableFuture<>();
    private final BundleListener slowListener = event -> delivery.join();

    @Before
    public void deployTheLibrary() throws Exception {
        start("examples.library");
        assertThat(result().verdict()).isEqualTo(Verdict.VALID);
    }

    @After
    public void deliverTheEvents() {
        delivery.complete(null);
        context.removeBundleListener(slowListener);
    }

    private Revision startWhileEventsAreHeldUp(Jar jar) throws Exception {
        context.addBundleListener(slowListener);
        start(jar);
        return service(MetaModelService.class).awaitRevision(Duration.ofSeconds(1));
    }

    private void assertAClientWaitsFor(Jar jar) {
        assertThatThrownBy(() -> startWhileEventsAreHeldUp(jar))
                .isInstanceOf(TimeoutException.class)
                .hasMessageContaining(jar.name());
        deliverTheEvents();
    }

    @Test
    public void aClientWaitsForARuleThatLacksItsConfiguration() throws Exception {
        assertAClientWaitsFor(new Jar("rules")
                .describe(
                        "rules.Objector",
                        Objector.class,
                        "configuration-policy=\"require\"",
                        Jar.serviceOf(MetaModelValidatorVisiting.Visitor.class)));

        assertThat(result().notices()).singleElement().asString().contains("requires the configuration");
    }

    @Test
    public void aClientWaitsForAValidatorThatDeclaresNoService() throws Exception {
        assertAClientWaitsFor(new Jar("rules").describe("rules.Walker", Walker.class, "", ""));

        assertThat(result().problems()).singleElement().asString().contains("rules.Walker");
    }

    @Test
    public void aClientWaitsForTheHolderOfAnIncludedClass() throws Exception {
        configure(Map.of(INCLUDE, Fixtures.PLAIN_FACTORY));
        assertAClientWaitsFor(Fixtures.plainFactory());

        assertThat(result().verdict()).isEqualTo(Verdict.VALID);
    }

    @Test
    public void aClientDoesNotWaitForABundleThatBringsNothing() throws Exception {
        Revision before = settled();

        assertThat(startWhileEventsAreHeldUp(new Jar("bystander"))).isSameAs(before);
    }
}
