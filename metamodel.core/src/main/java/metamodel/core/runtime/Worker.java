package metamodel.core.runtime;

import java.time.Duration;
import java.util.List;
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
import metamodel.api.PlainDomain;
import metamodel.api.Revision;
import metamodel.api.Verdict;
import metamodel.api.spec.Settings;
import metamodel.core.assembly.Candidate;
import metamodel.core.assembly.Keys;
import metamodel.core.builder.Builder;
import metamodel.core.builder.BuiltRevision;
import metamodel.core.builder.Request;
import metamodel.core.bundles.Survey;
import metamodel.core.bundles.Surveyor;
import metamodel.core.source.DomainBundle;
import metamodel.core.source.WatchHints;
import org.jspecify.annotations.Nullable;

/**
 * The one thread that starts builds. It surveys the bundles, waits for those that are about to start, builds and
 * publishes.
 */
final class Worker implements Runnable {
    /**
     * A build is normally dropped when a newer change arrives. Once builds have been dropped for this long, the next
     * one is finished anyway, so that a stream of changes cannot keep clients from getting a revision.
     */
    private static final Duration PATIENCE = Duration.ofSeconds(1);

    private static final Duration POLL_WHILE_WAITING = Duration.ofMillis(50);
    private static final Duration POLL_AT_REST = Duration.ofMillis(500);

    /** What the services and the configuration were at one moment. */
    record Inputs(
            List<Candidate> candidates,
            List<PlainDomain> plainDomains,
            WatchHints hints,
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

    private Changes.Mark seen = new Changes.Mark(0, 0, 0);
    private Duration poll = Duration.ZERO;
    private boolean hasReadAhead;

    /** The survey behind the current revision; null if that is not the result of a build. */
    private @Nullable Survey published;

    private final Stopwatch postponedFor = new Stopwatch();
    private final Stopwatch surveyFailingFor = new Stopwatch();
    private final Stopwatch droppingBuildsFor = new Stopwatch();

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
        if (readAheadOnce(batch.state()) && !changes.mark().followsNothingSince(mark)) {
            return true;
        }
        Survey survey = survey(batch)
                .filter(found -> changes.mark().followsNothingSince(mark))
                .orElse(null);
        if (survey == null) {
            return true;
        }
        boolean due = isBuildDue(mark, survey);
        if (due && !survey.waitingFor().isEmpty()) {
            postponeBuild(survey, builder.expand(batch.state().settings()));
            return true;
        }
        postponedFor.reset();
        if (!due) {
            changes.settle(mark);
        } else if (!build(batch, survey)) {
            return true;
        }
        if (survey.waitingFor().isEmpty()) {
            poll = survey.needsPolling() ? POLL_AT_REST : Duration.ZERO;
        }
        return true;
    }

    private boolean isBuildDue(Changes.Mark mark, Survey survey) {
        return changes.callsForABuild(mark)
                || survey.expectsChange()
                || published == null
                || !survey.findsTheSameAs(published);
    }

    /**
     * Reads the plain domains ahead of the first build, and returns whether it did. A starting framework activates its
     * components on one thread, so another core is free for this.
     */
    private boolean readAheadOnce(Inputs state) throws InterruptedException {
        if (hasReadAhead || publisher.current().getNumber() > 0 || state.plainDomains.isEmpty()) {
            return false;
        }
        hasReadAhead = true;
        builder.readAhead(state.plainDomains, state.hints, state.settings);
        return true;
    }

    private Optional<Survey> survey(Changes.Batch<Inputs> batch) throws InterruptedException {
        Inputs state = batch.state();
        Surveyor.Situation situation = new Surveyor.Situation(
                state.candidates,
                builder.expand(state.settings),
                state.lacksConfiguration,
                publisher.current().getNumber() == 0);
        Future<Optional<Survey>> survey = surveys.submit(() -> surveyor.survey(situation));
        long limit = Keys.longestWait(situation.settings()).toMillis();
        while (true) {
            try {
                Optional<Survey> found = survey.get(limit, TimeUnit.MILLISECONDS);
                surveyFailingFor.reset();
                return found;
            } catch (TimeoutException stuck) {
                publishAsUnchecked(
                        "the framework has not answered for " + limit + " ms; the update of a bundle may be stuck",
                        changes.mark());
            } catch (ExecutionException e) {
                // A single failure only means that a bundle changed during the survey, so report only a lasting one.
                if (surveyFailingFor.exceeds(Duration.ofMillis(limit))) {
                    publishAsUnchecked("the bundles cannot be examined: " + e.getCause(), batch.mark());
                }
                return Optional.empty();
            }
        }
    }

    /**
     * Postpones the build, and reports a problem if that goes on for too long. Each wait has its own limit, but
     * overlapping waits could otherwise postpone the build for ever.
     */
    private void postponeBuild(Survey survey, Settings settings) throws InterruptedException {
        changes.setObstacle(String.join("; ", survey.waitingFor()));
        Duration limit = Keys.longestWait(settings).multipliedBy(2);
        if (postponedFor.exceeds(limit)) {
            publishAsUnchecked("bundles have kept changing for more than " + limit.toMillis() + " ms", seen);
        }
    }

    /**
     * Publishes the current model again with this problem, so that its verdict becomes "could not check". It publishes
     * nothing if the current revision already has the problem.
     */
    private void publishAsUnchecked(String problem, Changes.Mark mark) throws InterruptedException {
        published = null;
        if (publisher.current().getValidationResult().problems().contains(problem)) {
            changes.settle(mark);
        } else {
            publisher.publish(BuiltRevision.following(publisher.current(), problem), true, () -> changes.settle(mark));
        }
    }

    /** Returns whether a revision was published. */
    private boolean build(Changes.Batch<Inputs> batch, Survey survey) throws InterruptedException {
        changes.setObstacle("the build is still running");
        Inputs state = batch.state();
        Request request = new Request(
                state.candidates,
                survey.idleComponents(),
                survey.releaseFiles(),
                className -> plainFactories.find(className, survey.factoryHolders()),
                survey.domains(),
                state.plainDomains,
                state.hints,
                state.settings,
                Stream.concat(state.problems.stream(), survey.problems().stream())
                        .toList(),
                survey.notices());
        boolean overdue = droppingBuildsFor.isRunning() && droppingBuildsFor.exceeds(PATIENCE);
        Optional<Revision> built = builder.build(
                        publisher.current().getNumber() + 1,
                        request,
                        () -> !overdue && changes.isOvertaken(batch.mark()))
                .filter(revision ->
                        !changes.isOvertaken(batch.mark()) || (overdue && isSoundThoughOvertaken(revision, survey)));
        if (built.isEmpty()) {
            droppingBuildsFor.start();
            return false;
        }
        droppingBuildsFor.reset();
        published = survey;
        builder.notePublished();
        publisher.publish(built.get(), !state.hints.soleClient(), () -> changes.settle(batch.mark()));
        return true;
    }

    /**
     * Tells whether a revision may be published although changes arrived during its build. A bundle that went away may
     * have taken classes or findings with it. So all domain bundles must still be readable, and the verdict must be
     * "invalid", or "valid" like the current one.
     */
    private boolean isSoundThoughOvertaken(Revision revision, Survey survey) {
        Verdict verdict = revision.getValidationResult().verdict();
        return survey.domains().stream().allMatch(DomainBundle::isReadable)
                && (verdict == Verdict.INVALID
                        || (verdict == Verdict.VALID
                                && publisher.current().getValidationResult().verdict() == Verdict.VALID));
    }

    /** Measures how long something has been going on. */
    private static final class Stopwatch {
        private boolean running;
        private long since;

        void start() {
            since = running ? since : System.nanoTime();
            running = true;
        }

        boolean isRunning() {
            return running;
        }

        /** Tells whether the watch has run for longer than the limit, and starts it if it is not running. */
        boolean exceeds(Duration limit) {
            start();
            return System.nanoTime() - since > limit.toNanos();
        }

        void reset() {
            running = false;
        }
    }
}
