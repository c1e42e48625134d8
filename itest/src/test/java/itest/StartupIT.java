package itest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import itest.support.ContainerTest;
import itest.support.Fixtures;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import metamodel.api.MetaModelService;
import metamodel.api.Verdict;
import org.apache.felix.hc.api.HealthCheck;
import org.apache.felix.hc.api.Result;
import org.junit.Test;
import org.ops4j.pax.exam.CoreOptions;
import org.ops4j.pax.exam.Option;
import org.osgi.framework.Bundle;
import org.osgi.framework.startlevel.BundleStartLevel;
import org.osgi.framework.startlevel.FrameworkStartLevel;

public class StartupIT extends ContainerTest {
    private static final Duration BRIEFLY = Duration.ofMillis(300);

    @Override
    protected Option[] furtherOptions() {
        return CoreOptions.options(CoreOptions.frameworkProperty("metamodel.configuration.required")
                .value("true"));
    }

    @Test
    public void thereIsNoVerdictBeforeTheConfigurationHasArrived() throws Exception {
        bundle("metamodel.core").stop();
        configuration().delete();
        start("examples.library");
        bundle("metamodel.core").start();
        start("metamodel.health");

        assertHeldBy("the configuration 'metamodel' has not arrived");
        assertThat(service(HealthCheck.class).execute().getStatus()).isEqualTo(Result.Status.TEMPORARILY_UNAVAILABLE);

        assertThat(configure(Map.of()).getValidationResult().verdict()).isEqualTo(Verdict.VALID);
    }

    @Test
    public void thereIsNoVerdictUntilTheStartLevelOfEveryRuleIsReached() throws Exception {
        int level = startLevel().getStartLevel();
        restartWithRulesAt(level + 1);
        assertHeldBy("the framework is starting");

        try {
            moveTo(level + 1);
            assertThat(settled().getNumber()).isEqualTo(1);
            assertThat(result().verdict()).isEqualTo(Verdict.INVALID);
        } finally {
            moveTo(level);
        }
    }

    @Test
    public void uninstallingTheBundleThatIsStillToStartEndsTheWait() throws Exception {
        Bundle late = restartWithRulesAt(startLevel().getStartLevel() + 1);
        assertHeldBy("the framework is starting");

        late.uninstall();
        assertThat(result().verdict()).isEqualTo(Verdict.VALID);
    }

    @Test
    public void loweringTheLevelOfTheBundleThatIsStillToStartEndsTheWait() throws Exception {
        Bundle late = restartWithRulesAt(startLevel().getStartLevel() + 1);
        assertHeldBy("the framework is starting");

        late.adapt(BundleStartLevel.class).setStartLevel(startLevel().getStartLevel());

        assertThat(result().verdict()).isEqualTo(Verdict.INVALID);
    }

    private Bundle restartWithRulesAt(int level) throws Exception {
        configure(Map.of());
        bundle("metamodel.core").stop();
        start("examples.library");
        Bundle late = install(Fixtures.rules("late", "no", 1));
        late.adapt(BundleStartLevel.class).setStartLevel(level);
        moveTo(startLevel().getStartLevel()); // start levels change in a queue, and this waits for its end
        late.start();
        bundle("metamodel.core").start();
        return late;
    }

    private void assertHeldBy(String reason) throws Exception {
        MetaModelService service = service(MetaModelService.class);
        assertThatThrownBy(() -> service.awaitRevision(BRIEFLY))
                .isInstanceOf(TimeoutException.class)
                .hasMessageContaining(reason);
        assertThat(service.getRevision().getNumber()).isZero();
        assertThat(service.getRevision().getValidationResult().verdict()).isEqualTo(Verdict.COULD_NOT_CHECK);
        assertThat(context.getAllServiceReferences(null, "(osgi.condition.id=metamodel.valid)"))
                .isNull();
    }

    private FrameworkStartLevel startLevel() {
        return context.getBundle(0).adapt(FrameworkStartLevel.class);
    }

    private void moveTo(int level) throws Exception {
        CompletableFuture<Object> reached = new CompletableFuture<>();
        startLevel().setStartLevel(level, reached::complete);
        await(reached);
    }
}
