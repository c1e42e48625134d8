package itest;

import static org.assertj.core.api.Assertions.assertThat;

import itest.support.ContainerTest;
import itest.support.Fixtures;
import itest.support.Revisions;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import metamodel.api.Revision;
import metamodel.api.RevisionListener;
import metamodel.api.Verdict;
import org.junit.Before;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleEvent;
import org.osgi.service.log.LogEntry;

public class BadListenerIT extends ContainerTest {
    private static final String LISTENER = "The listener faulty.Component of bundle faulty ";

    @Before
    public void deployTheLibrary() throws Exception {
        start("examples.library");
        settled();
    }

    @Test
    public void anExceptionIsLogged() throws Exception {
        assertLogged("exception", "failed", "out of order");
    }

    @Test
    public void anErrorIsLogged() throws Exception {
        assertLogged("error", "failed", "StackOverflowError");
    }

    @Test
    public void anExceptionThatCannotBePrintedIsLogged() throws Exception {
        assertLogged("unprintable", "failed", "Unprintable");
    }

    @Test
    public void aHangIsLogged() throws Exception {
        configure(Map.of("metamodel.timeout", "1500"));
        assertLogged("hang", "did not return", "1500 ms");
    }

    @Test
    public void aListenerMayCallBackIntoTheService() throws Exception {
        CompletableFuture<Void> returned = new CompletableFuture<>();
        register(Runnable.class, () -> returned.complete(null), Map.of("witness", true));
        start(Fixtures.faulty(RevisionListener.class, "call-back"));
        await(returned);
        assertNobodyElseNotices();
    }

    @Test
    public void aListenerMayStopItsOwnBundle() throws Exception {
        Bundle faulty = install(Fixtures.faulty(RevisionListener.class, "stop"));
        CompletableFuture<Void> stopped = new CompletableFuture<>();
        context.addBundleListener(event -> {
            if (event.getBundle() == faulty && event.getType() == BundleEvent.STOPPED) {
                stopped.complete(null);
            }
        });
        faulty.start();
        await(stopped);
        assertNobodyElseNotices();
    }

    private void assertLogged(String fault, String what, String detail) throws Exception {
        CompletableFuture<LogEntry> logged = nextLogged(LISTENER + what);
        start(Fixtures.faulty(RevisionListener.class, fault));
        assertThat(await(logged).getMessage()).contains(detail);
        assertNobodyElseNotices();
    }

    private void assertNobodyElseNotices() throws Exception {
        long before = settled().getNumber();
        start("examples.sensitive-facet");
        Revision heardByAnother = Revisions.await(context, revision -> revision.getNumber() > before);
        assertThat(heardByAnother.getValidationResult().verdict()).isEqualTo(Verdict.VALID);
    }
}
