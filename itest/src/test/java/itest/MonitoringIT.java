package itest;

import static org.assertj.core.api.Assertions.assertThat;

import itest.support.ContainerTest;
import itest.support.Revisions;
import itest.support.Services;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import metamodel.api.RevisionListener;
import metamodel.api.Verdict;
import org.apache.felix.hc.api.HealthCheck;
import org.apache.felix.hc.api.Result;
import org.apache.felix.hc.api.ResultLog;
import org.junit.Before;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.log.LogEntry;
import org.osgi.service.log.LogLevel;

/** What the condition, the health check, the log and listeners say of the verdict. */
public class MonitoringIT extends ContainerTest {
    private static final String CONDITION = "(osgi.condition.id=metamodel.valid)";
    private static final String CATALOGUE = "(example=catalogue)";

    @Before
    public void deployTheLibrary() throws Exception {
        start("examples.library");
        settled();
    }

    @Test
    public void aClientIsActiveOnlyWhileTheModelIsValid() throws Exception {
        start("examples.catalogue-client");
        assertThat(((Supplier<?>) Services.await(context, CATALOGUE)).get()).isEqualTo(List.of("Books", "Members"));

        Bundle rule = start("examples.isbn-rule");
        assertThat(result().verdict()).isEqualTo(Verdict.INVALID);
        assertGone(CONDITION);
        assertGone(CATALOGUE);

        rule.uninstall();
        assertThat(Services.await(context, CATALOGUE)).isInstanceOf(Supplier.class);
    }

    @Test
    public void theConditionIsWithdrawnWhileARequiredExtensionIsMissing() throws Exception {
        Bundle sensitive = start("examples.sensitive-facet");
        configure(Map.of("metamodel.required", "SensitiveFacetFactory"));
        Services.await(context, CONDITION);

        sensitive.stop();
        settled();
        assertGone(CONDITION);

        sensitive.start();
        Services.await(context, CONDITION);
    }

    @Test
    public void theConditionGoesWithTheRuntime() throws Exception {
        Services.await(context, CONDITION);
        bundle("org.apache.felix.scr").stop();
        assertGone(CONDITION);
    }

    @Test
    public void theHealthCheckFollowsTheVerdict() throws Exception {
        start("metamodel.health");
        HealthCheck check = service(HealthCheck.class);
        assertThat(check.execute().getStatus()).isEqualTo(Result.Status.OK);

        start("examples.naming-rules");
        settled();
        assertThat(check.execute().getStatus()).isEqualTo(Result.Status.CRITICAL);
        assertThat(check.execute())
                .map(ResultLog.Entry::getMessage)
                .anyMatch(message -> message.contains("technical-name"));

        configure(Map.of("metamodel.rules.warn", "technical-name"));
        assertThat(check.execute().getStatus()).isEqualTo(Result.Status.WARN);

        configure(Map.of("metamodel.rules.warn", "technical-name", "metamodel.required", "absent"));
        assertThat(check.execute().getStatus()).isEqualTo(Result.Status.CRITICAL);
    }

    @Test
    public void eachVerdictGoesToTheLogService() throws Exception {
        CompletableFuture<LogEntry> invalid =
                nextLogged("Revision " + (settled().getNumber() + 1) + " is invalid");
        Bundle rule = start("examples.isbn-rule");
        assertThat(await(invalid).getMessage()).contains("write ISBN, not Isbn");
        assertThat(await(invalid).getLogLevel()).isEqualTo(LogLevel.WARN);
        assertThat(await(invalid).getLoggerName()).isEqualTo("metamodel");

        CompletableFuture<LogEntry> valid = nextLogged("Revision " + (settled().getNumber() + 1) + " is valid");
        rule.uninstall();
        assertThat(await(valid).getLogLevel()).isEqualTo(LogLevel.INFO);
    }

    @Test
    public void aListenerHearsTheCurrentRevisionAndThenEachNewOne() throws Exception {
        long first = settled().getNumber();
        BlockingQueue<Long> heard = new LinkedBlockingQueue<>();
        register(RevisionListener.class, revision -> heard.add(revision.getNumber()), Map.of());

        Bundle rule = start("examples.isbn-rule");
        settled();
        rule.stop();

        for (long number = first; number <= first + 2; number++) {
            assertThat(heard.poll(Revisions.PATIENCE.toSeconds(), TimeUnit.SECONDS))
                    .isEqualTo(number);
        }
    }

    private void assertGone(String filter) throws InvalidSyntaxException {
        assertThat(context.getAllServiceReferences(null, filter)).as(filter).isNull();
    }
}
