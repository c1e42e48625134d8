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
import metamodel.api.spec.Settings;
import org.apache.felix.hc.api.HealthCheck;
import org.apache.felix.hc.api.Result;
import org.junit.Test;
import org.ops4j.pax.exam.CoreOptions;
import org.ops4j.pax.exam.Option;
import org.osgi.framework.Bundle;
import org.osgi.framework.startlevel.BundleStartLevel;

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

    @Test
    public void stoppingTheBundleThatIsStillToStartEndsTheWait() throws Exception {
        Bundle late = restartWithRulesAt(startLevel().getStartLevel() + 1);
        assertHeldBy("the framework is starting");
        late.stop();

        assertThat(service(MetaModelService.class)
                        .awaitRevision(Duration.ofSeconds(10))
                        .getValidationResult()
                        .verdict())
                .isEqualTo(Verdict.VALID);
    }

    @Test
    public void aStartLevelThatIsNeverReachedIsReported() throws Exception {
        restartWithRulesAt(startLevel().getStartLevel() + 1);
        configure(Map.of("metamodel.timeout", "1000", GRACE, "100"));

        assertThat(result().problems()).singleElement().asString().contains("late 1.0.0", "its start level is");
    }

    @Test
    public void aConfigurationThatNeverComesIsReported() throws Exception {
        bundle("metamodel.core").stop();
        configuration().delete();
        start("examples.library");
        register(Settings.class, Settings.of(Map.of("metamodel.timeout", "1000", GRACE, "100")), Map.of());
        bundle("metamodel.core").start();

        assertThat(result().problems()).singleElement().asString().contains("has not arrived", "1000 ms");
        assertThat(configure(Map.of()).getValidationResult().verdict()).isEqualTo(Verdict.VALID);
    }

    private Bundle restartWithRulesAt(int level) throws Exception {
        configure(Map.of());
        bundle("metamodel.core").stop();
        start("examples.library");
        Bundle late = install(Fixtures.rules("late", "no", 1));
        moveToLevel(late, level);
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

    private void moveTo(int level) throws Exception {
        CompletableFuture<Object> reached = new CompletableFuture<>();
        startLevel().setStartLevel(level, reached::complete);
        await(reached);
    }
}
