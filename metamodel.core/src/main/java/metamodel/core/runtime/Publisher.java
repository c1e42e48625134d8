package metamodel.core.runtime;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import metamodel.api.MetaModelService;
import metamodel.api.ModelDiff;
import metamodel.api.Revision;
import metamodel.api.ValidationResult;
import metamodel.api.Verdict;
import metamodel.api.spec.Deficiency;
import metamodel.core.builder.BuiltRevision;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;

/** Makes a revision the current one, updates the services, and tells the listeners and the log. */
final class Publisher implements AutoCloseable {
    private final ExecutorService threads;
    private final Supplier<Duration> timeout;
    private final Log log;
    private final Listeners listeners;
    private final ValidCondition condition;
    private final Announcement announcement;
    private final Mailbox journal;
    private volatile Revision current =
            BuiltRevision.unchecked(0, "the runtime is starting, and has not built a model yet");
    private volatile @Nullable Revision lastValid;
    private volatile FutureTask<ModelDiff> lastChange = new FutureTask<>(() -> new ModelDiff(0, 0, List.of()));

    Publisher(BundleContext context, MetaModelService service, Supplier<Duration> timeout, Log log) {
        this.timeout = timeout;
        this.log = log;
        threads = new ThreadPoolExecutor(
                0, Integer.MAX_VALUE, 1, TimeUnit.SECONDS, new SynchronousQueue<>(), Threads.named("metamodel-events"));
        condition = new ValidCondition(context, threads);
        announcement = new Announcement(service, threads);
        listeners = new Listeners(
                context, () -> current, (name, receiver) -> new Mailbox(name, receiver, threads, timeout, log));
        journal = new Mailbox("The journal", this::record, threads, timeout, log);
        listeners.open();
    }

    Announcement announcement() {
        return announcement;
    }

    Revision current() {
        return current;
    }

    Optional<Revision> lastValid() {
        return Optional.ofNullable(lastValid);
    }

    /** @param whenCurrent runs once the revision is current and the service shows it, before the listeners are told */
    void publish(Revision revision, Runnable whenCurrent) throws InterruptedException {
        boolean valid = revision.getValidationResult().verdict() == Verdict.VALID;
        if (!valid) {
            withdrawCondition();
        }
        Revision earlier = current;
        // A FutureTask drops its callable once it has run, and so stops referring to the two revisions.
        lastChange = new FutureTask<>(() -> revision.diff(earlier));
        lastValid = valid ? revision : lastValid;
        current = revision;
        announcement.showCurrent();
        whenCurrent.run();
        if (valid) {
            Future<?> unused = condition.set(true);
        }
        listeners.post(revision);
        journal.post(revision);
    }

    private void withdrawCondition() throws InterruptedException {
        try {
            condition.set(false).get(timeout.get().toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException | TimeoutException e) {
            log.warn(
                    "A component that depends on the condition " + MetaModelService.VALID_CONDITION
                            + " did not let go of it",
                    e);
        }
    }

    private void record(Revision revision) {
        ValidationResult result = revision.getValidationResult();
        if (result.verdict() == Verdict.VALID) {
            log.info("Revision " + revision.getNumber() + " is valid");
        } else {
            Stream<String> reasons = Stream.concat(
                    result.problems().stream(), result.deficiencies().stream().map(Deficiency::toString));
            log.warn(
                    "Revision " + revision.getNumber()
                            + (result.verdict() == Verdict.INVALID ? " is invalid" : " could not be checked")
                            + reasons.limit(20).map(reason -> "\n" + reason).collect(Collectors.joining()),
                    null);
        }
        result.notices().forEach(log::info);
        // Comparing now frees the earlier revision. Only an empty placeholder comes before the first.
        if (revision.getNumber() > 1) {
            lastChange.run();
        }
    }

    ModelDiff lastChange() throws InterruptedException {
        FutureTask<ModelDiff> task = lastChange;
        task.run();
        try {
            return task.get();
        } catch (ExecutionException e) {
            throw new IllegalStateException("a facet could not be compared or printed", e.getCause());
        }
    }

    @Override
    public void close() {
        listeners.close();
        journal.close();
        condition.close();
        threads.shutdownNow();
    }
}
