package metamodel.core.runtime;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import metamodel.api.Revision;
import metamodel.api.Verdict;
import metamodel.api.spec.Extension;
import metamodel.api.spec.Settings;
import metamodel.core.assembly.Keys;
import metamodel.core.builder.Builder;
import metamodel.core.builder.BuiltRevision;
import metamodel.core.builder.Request;
import metamodel.core.bundles.Offer;
import metamodel.core.bundles.Survey;
import metamodel.core.bundles.Surveyor;
import metamodel.core.lifecycle.Decision;
import metamodel.core.lifecycle.Lifecycle;
import metamodel.core.lifecycle.Observation;
import metamodel.core.lifecycle.Roster;
import metamodel.core.source.DomainBundle;
import metamodel.core.source.PlainRequest;
import metamodel.core.source.Ties;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.wiring.BundleWiring;

/**
 * The one thread that starts builds. It observes the framework, asks the {@link Lifecycle} what to do, and does that.
 */
final class Worker implements Runnable {
    private static final Duration POLL_WHILE_WAITING = Duration.ofMillis(50);
    private static final Duration POLL_AT_REST = Duration.ofMillis(500);

    /** What the services and the configuration were at one moment. */
    record Inputs(
            List<Offer> offers,
            List<PlainRequest> plainDomains,
            Settings settings,
            boolean lacksConfiguration,
            List<String> problems) {}

    private final Changes changes;
    private final Supplier<Inputs> inputs;
    private final Surveyor surveyor;
    private final Builder builder;
    private final Publisher publisher;
    private final PlainFactories plainFactories = new PlainFactories();

    /**
     * Calls about a bundle block while Felix downloads an update, so surveys run on their own thread, with a time
     * limit.
     */
    private final ExecutorService surveys = Executors.newSingleThreadExecutor(Threads.named("metamodel-survey"));

    private Lifecycle lifecycle = Lifecycle.START;
    private Changes.Mark seen = new Changes.Mark(0, 0, 0);
    private Duration poll = Duration.ZERO;
    private boolean hasReadAhead;

    Worker(Changes changes, Supplier<Inputs> inputs, Surveyor surveyor, Builder builder, Publisher publisher) {
        this.changes = changes;
        this.inputs = inputs;
        this.surveyor = surveyor;
        this.builder = builder;
        this.publisher = publisher;
    }

    @Override
    public void run() {
        try (builder) {
            while (step()) {
                // The work is in step(), so that no local variable keeps a bundle in memory while the worker is idle.
            }
        } catch (InterruptedException | RejectedExecutionException stopped) {
            Thread.currentThread().interrupt();
        } finally {
            surveys.shutdownNow();
        }
    }

    /** Returns false once the runtime has stopped. */
    private boolean step() throws InterruptedException {
        Changes.Batch<Inputs> batch = changes.next(seen, poll, inputs).orElse(null);
        if (batch == null) {
            return false;
        }
        Changes.Mark mark = batch.mark();
        boolean atRest = poll.isZero() && mark.followsNothingSince(seen);
        seen = mark;
        if (atRest) {
            changes.settle(mark);
            return true;
        }
        poll = POLL_WHILE_WAITING;
        readAheadOnce(batch.state());
        Survey survey = survey(batch);
        if (survey != null) {
            act(decide(batch, survey), batch, survey);
        }
        return true;
    }

    /**
     * Reads the plain domains ahead of the first build. A starting framework activates its components on one thread, so
     * another core is free for this.
     */
    private void readAheadOnce(Inputs state) throws InterruptedException {
        if (!hasReadAhead && publisher.current().getNumber() == 0 && !state.plainDomains.isEmpty()) {
            hasReadAhead = true;
            builder.readAhead(state.plainDomains, state.settings);
        }
    }

    /** Returns a survey that no event has come after. If there is none, the lifecycle is told why. */
    private @Nullable Survey survey(Changes.Batch<Inputs> batch) throws InterruptedException {
        Settings settings = builder.expand(batch.state().settings());
        if (!surveyor.isFrameworkActive()) {
            goOnBlind("the framework is starting or stopping", settings, batch.mark());
            return null;
        }
        Roster roster = lifecycle.roster();
        Ties ties = builder.ties();
        Future<Optional<Survey>> survey =
                surveys.submit(() -> surveyor.survey(batch.state().offers(), settings, roster, ties));
        while (true) {
            // Clients that ask while the survey hangs are answered too, but not those that ask once it may have ended.
            Changes.Mark asked = changes.mark();
            try {
                Optional<Survey> found = survey.get(POLL_AT_REST.toMillis(), TimeUnit.MILLISECONDS);
                if (found.isPresent() && changes.mark().followsNothingSince(batch.mark())) {
                    return found.get();
                }
                goOnBlind("bundles keep changing", settings, changes.mark());
                return null;
            } catch (TimeoutException stuck) {
                goOnBlind("the framework does not answer, as when the update of a bundle is stuck", settings, asked);
            } catch (ExecutionException e) {
                goOnBlind("the bundles cannot be examined: " + e.getCause(), settings, asked);
                return null;
            }
        }
    }

    private void goOnBlind(String reason, Settings settings, Changes.Mark mark) throws InterruptedException {
        hold(advance(Observation.blind(mark.total(), limitsOf(settings), reason)), mark);
    }

    private Decision decide(Changes.Batch<Inputs> batch, Survey survey) {
        Inputs state = batch.state();
        return advance(Observation.of(
                batch.mark().total(),
                limitsOf(builder.expand(state.settings)),
                new Observation.View(
                        List.of(batch.mark().reported(), survey.findings()),
                        survey.sightings(),
                        survey.busy(),
                        state.lacksConfiguration)));
    }

    private Decision advance(Observation observation) {
        Lifecycle.Step step = lifecycle.next(observation, System.nanoTime());
        lifecycle = step.state();
        return step.decision();
    }

    private static Observation.Limits limitsOf(Settings settings) {
        return new Observation.Limits(Keys.grace(settings), Keys.longestWait(settings));
    }

    private void act(Decision decision, Changes.Batch<Inputs> batch, Survey survey) throws InterruptedException {
        if (decision instanceof Decision.Rest) {
            changes.settle(batch.mark());
        } else if (decision instanceof Decision.Build order) {
            build(order, batch, survey);
        } else {
            hold(decision, batch.mark());
        }
        if (!lifecycle.isWaiting()) {
            poll = survey.needsPolling() ? POLL_AT_REST : Duration.ZERO;
        }
    }

    /** Keeps clients waiting, or gives them the current model as "could not check". */
    private void hold(Decision decision, Changes.Mark mark) throws InterruptedException {
        if (decision instanceof Decision.Wait wait) {
            changes.setObstacle(wait.reason());
        } else if (decision instanceof Decision.GiveUp giveUp) {
            Revision current = publisher.current();
            if (current.getValidationResult().problems().contains(giveUp.problem())) {
                changes.settle(mark);
            } else {
                publisher.publish(BuiltRevision.following(current, giveUp.problem()), () -> changes.settle(mark));
            }
        }
    }

    private void build(Decision.Build order, Changes.Batch<Inputs> batch, Survey survey) throws InterruptedException {
        changes.setObstacle("the build is still running");
        Revision current = publisher.current();
        Ties known = builder.ties();
        Revision built = builder.build(
                        current.getNumber() + 1,
                        requestFor(batch.state(), survey, order.losses()),
                        () -> !order.overdue() && changes.isOvertaken(batch.mark()))
                .orElse(null);
        // Only a build finds ties. The lifecycle must learn of a broken one first, since that is a gap.
        if (built == null || builder.ties().revealAnOldOneBeyond(known, survey.domains())) {
            return;
        }
        if (!changes.isOvertaken(batch.mark())
                || (order.mayPublishLate(verdictOf(built), verdictOf(current))
                        && survey.domains().stream().allMatch(DomainBundle::isReadable))) {
            lifecycle = order.oncePublished();
            builder.notePublished();
            publisher.announcement().setSuperseded(survey.superseded());
            publisher.publish(built, () -> changes.settle(batch.mark()));
        }
    }

    private static Verdict verdictOf(Revision revision) {
        return revision.getValidationResult().verdict();
    }

    private Request requestFor(Inputs state, Survey survey, Decision.Losses losses) {
        // The builder keeps the request, and the survey would keep the class loader of every bundle that was running.
        Map<String, BundleWiring> factoryHolders = survey.factoryHolders();
        return new Request(
                survey.candidates(),
                survey.idleComponents().stream()
                        .map(idle -> isAmong(losses, idle.candidate().extension()) ? idle.asLost() : idle)
                        .toList(),
                survey.releaseFiles(),
                className -> plainFactories.find(className, factoryHolders),
                survey.domains(),
                state.plainDomains,
                state.settings,
                Stream.of(state.problems, losses.problems(), survey.problems())
                        .flatMap(List::stream)
                        .toList(),
                survey.notices(),
                Stream.concat(losses.required().stream(), survey.ofRequired().stream())
                        .toList());
    }

    private static boolean isAmong(Decision.Losses losses, Extension component) {
        return losses.components().contains(new Decision.Component(component.bundle(), component.name()));
    }
}
