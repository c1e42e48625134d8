package itest;

import static org.assertj.core.api.Assertions.assertThat;

import itest.fixtures.extensions.Faulty;
import itest.support.ContainerTest;
import itest.support.Fixtures;
import itest.support.Revisions;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import metamodel.api.MetaModelService;
import metamodel.api.Revision;
import metamodel.api.ValidationResult;
import metamodel.api.Verdict;
import metamodel.api.spec.Deficiency;
import org.junit.Before;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.osgi.service.log.LogEntry;

/**
 * Tests that apply to every kind of misbehaving extension. A working rule that rejects the domain is deployed too, to
 * show that other extensions still run.
 */
public abstract class BadExtension extends ContainerTest {
    private final Class<?> part;
    private List<String> sound;

    protected BadExtension(Class<?> part) {
        this.part = part;
    }

    @Before
    public void deployTheLibraryAndARule() throws Exception {
        start("examples.library");
        start(Fixtures.rules("rules", "still reported", 1));
        sound = Revisions.contents(settled());
    }

    @Test
    public void anExceptionIsBlamedAndLogged() throws Exception {
        CompletableFuture<LogEntry> logged = nextLogged("at " + Faulty.class.getName());
        assertBlamedUntilRemoved(start(Fixtures.faulty(part, "exception")), "out of order");
        assertThat(await(logged).getMessage()).contains("faulty.Component");
    }

    @Test
    public void anErrorIsBlamed() throws Exception {
        assertBlamedUntilRemoved(start(Fixtures.faulty(part, "error")), "StackOverflowError");
    }

    @Test
    public void anExceptionThatCannotBePrintedIsBlamed() throws Exception {
        assertBlamedUntilRemoved(start(Fixtures.faulty(part, "unprintable")), "Unprintable");
    }

    @Test
    public void aFailedActivationIsBlamed() throws Exception {
        assertBlamedUntilRemoved(start(Fixtures.faulty(part, "activation")), "could not be activated");
    }

    @Test
    public void callingBackIntoTheServiceIsBlamed() throws Exception {
        assertBlamedUntilRemoved(start(Fixtures.faulty(part, "call-back")), "cannot call the MetaModelService");
    }

    @Test
    public void stoppingItsOwnBundleIsBlamed() throws Exception {
        Bundle faulty = start(Fixtures.faulty(part, "stop"));
        assertBlamedUntilRemoved(faulty, "stopped its own bundle");
    }

    @Test
    public void aHangIsBlamedAndReadersAreServedMeanwhile() throws Exception {
        Revision before = configure(Map.of("metamodel.timeout", "1500"));
        MetaModelService service = service(MetaModelService.class);
        CompletableFuture<Void> hanging = new CompletableFuture<>();
        register(Runnable.class, () -> hanging.complete(null), Map.of("witness", true));

        Bundle faulty = start(Fixtures.faulty(part, "hang"));
        await(hanging);

        assertThat(service.getRevision()).isSameAs(before);
        assertBlamedUntilRemoved(faulty, "did not return within 1500 ms");
    }

    @Test
    public void anUpdateThatMendsTheFaultRecovers() throws Exception {
        Bundle faulty = start(Fixtures.faulty(part, "stop"));
        assertThat(result().verdict()).isEqualTo(Verdict.COULD_NOT_CHECK);

        faulty.update(Fixtures.facets("faulty", "mended", 1).open());
        faulty.start();

        assertThat(result().problems()).isEmpty();
        assertThat(spec("library.Book").getDescription()).contains("mended");
    }

    private void assertBlamedUntilRemoved(Bundle faulty, String cause) throws Exception {
        ValidationResult result = result();
        assertThat(result.verdict()).isEqualTo(Verdict.COULD_NOT_CHECK);
        assertThat(result.problems())
                .singleElement()
                .asString()
                .contains("faulty.Component (bundle faulty 1.0.0)", cause);
        assertThat(result.deficiencies()).map(Deficiency::message).containsExactly("still reported");

        faulty.uninstall();
        assertThat(Revisions.contents(settled())).isEqualTo(sound);
    }
}
