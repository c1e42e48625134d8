package itest;

import static org.assertj.core.api.Assertions.assertThat;

import itest.support.Built;
import itest.support.ContainerTest;
import itest.support.Fixtures;
import itest.support.Jar;
import itest.support.Readers;
import itest.support.Revisions;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import metamodel.api.MetaModelService;
import metamodel.api.Revision;
import metamodel.api.spec.Extension;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.FrameworkWiring;

/** Seeded random operations on a running framework. {@code -Dstress.operations=10000} makes it the soak. */
public class StressIT extends ContainerTest {
    private static final int OPERATIONS = Integer.getInteger("stress.operations", 300);
    private static final long SEED = Long.getLong("stress.seed", 1);
    private static final int CHECKPOINT = 50;
    private static final String CORE = "metamodel.core";
    private static final String SCR = "org.apache.felix.scr";
    private static final List<Map<String, String>> SETTINGS = List.of(
            Map.of(),
            Map.of(EXCLUDE, "PersistCallbacks"),
            Map.of(INCLUDE, Fixtures.PLAIN_FACTORY),
            Map.of("metamodel.rules.warn", "rules.a"),
            Map.of("metamodel.required", "facets.a"));

    private final Random random = new Random(SEED);
    private final List<Bundle> targets = new ArrayList<>();
    private final Map<String, Supplier<Jar>> fixtures = new TreeMap<>(Map.of(
            "facets.a", () -> Fixtures.facets("facets.a", "a" + random.nextInt(100), 8),
            "facets.b", () -> Fixtures.facets("facets.b", "b" + random.nextInt(100), 8),
            "rules.a", () -> Fixtures.rules("rules.a", "a" + random.nextInt(100), 8),
            "rules.b", () -> Fixtures.rules("rules.b", "b" + random.nextInt(100), 8),
            "plain", Fixtures::plainFactory,
            "shop", () -> random.nextBoolean() ? Fixtures.shop() : Fixtures.shopWithOrders()));
    private Map<String, String> settings = Map.of();

    @Test
    public void randomOperationsNeverShowHalfABundleAndEndLikeAFreshBuild() throws Exception {
        for (Supplier<Jar> fixture : fixtures.values()) {
            targets.add(start(fixture.get()));
        }
        targets.addAll(List.of(start("examples.library"), start("examples.naming-rules")));
        Stream.of(CORE, SCR, "metamodel.facets.default", "metamodel.validators")
                .map(this::bundle)
                .forEach(targets::add);
        Map<String, Long> whole = extensionsByBundle(settled());

        Readers readers = new Readers(context, revision -> assertWhole(revision, whole));
        try (readers) {
            for (int i = 1; i <= OPERATIONS; i++) {
                // On a thread of its own, so that a deadlock fails the test instead of hanging it.
                FutureTask<Void> operation = new FutureTask<>(this::operate);
                new Thread(operation, "operation " + i).start();
                operation.get(2 * Revisions.PATIENCE.toSeconds(), TimeUnit.SECONDS);
                assertThat(readers.failures())
                        .as("operation %d of seed %d", i, SEED)
                        .isEmpty();
                if (i % CHECKPOINT == 0 || i == OPERATIONS) {
                    assertLikeAFreshBuild(i);
                }
            }
        }
        assertThat(readers.failures()).isEmpty();
        assertThat(readers.checked()).isGreaterThan(OPERATIONS / 10);
        System.out.printf("%d operations with seed %d: %d readings checked%n", OPERATIONS, SEED, readers.checked());
    }

    private Void operate() throws Exception {
        Bundle target = targets.get(random.nextInt(targets.size()));
        switch (random.nextInt(10)) {
            case 0, 1 -> target.stop();
            case 2, 3 -> update(target);
            case 4 -> refresh(target);
            case 5 -> {
                settings = SETTINGS.get(random.nextInt(SETTINGS.size()));
                send(settings);
            }
            default -> startOneThatIsStopped();
        }
        // Most builds are overtaken by the next operation; some are let finish.
        if (random.nextInt(3) == 0 && context.getServiceReference(MetaModelService.class) != null) {
            settled();
        }
        return null;
    }

    /** Stops are rarer than starts, and the core is started first, so that the runtime is up most of the time. */
    private void startOneThatIsStopped() throws BundleException {
        List<Bundle> stopped = targets.stream()
                .filter(bundle -> bundle.getState() != Bundle.ACTIVE)
                .toList();
        if (!stopped.isEmpty() && random.nextBoolean()) {
            stopped.get(random.nextInt(stopped.size())).start();
        } else {
            bundle(CORE).start();
            bundle(SCR).start();
        }
    }

    private void update(Bundle target) throws Exception {
        Supplier<Jar> fixture = fixtures.get(target.getSymbolicName());
        target.update(
                fixture == null
                        ? Files.newInputStream(Built.jar(target.getSymbolicName()))
                        : fixture.get().open());
        if (target.getSymbolicName().equals(SCR)) {
            refresh(target); // an extender serves only the bundles that are wired to its current revision
        }
    }

    private void refresh(Bundle target) throws Exception {
        CompletableFuture<Object> done = new CompletableFuture<>();
        context.getBundle(0).adapt(FrameworkWiring.class).refreshBundles(List.of(target), done::complete);
        await(done);
    }

    private void assertLikeAFreshBuild(int operation) throws Exception {
        bundle(SCR).start();
        bundle(CORE).start();
        List<String> reached = Revisions.contents(configure(settings));
        assertThat(reached)
                .as("after operation %d of seed %d", operation, SEED)
                .isEqualTo(Revisions.contents(fromScratch()));
    }

    private static void assertWhole(Revision revision, Map<String, Long> whole) {
        Map<String, Long> expected = new HashMap<>(whole);
        expected.put("plain", 1L);
        if (revision.getSettings().get(EXCLUDE).isPresent()) {
            expected.merge("metamodel.facets.default", -1L, Long::sum);
        }
        Map<String, Long> seen = extensionsByBundle(revision);
        assertThat(expected)
                .as("%s with %s", revision, revision.getValidationResult().problems())
                .containsAllEntriesOf(seen);
        // No extension here is at fault, so nothing may be blamed for having gone away under a build.
        assertThat(revision.getValidationResult().problems())
                .noneMatch(problem -> problem.contains("failed") || problem.contains("cannot"));
    }

    private static Map<String, Long> extensionsByBundle(Revision revision) {
        return Revisions.extensions(revision).stream()
                .collect(Collectors.groupingBy(Extension::bundle, Collectors.counting()));
    }
}
