package metamodel.core.work;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import metamodel.api.spec.Extension;
import metamodel.api.spec.Identifier;
import org.jspecify.annotations.Nullable;

/** One attempt at a build: its threads, its watchdog, and the faults of the extensions that it called. */
public final class Job {
    private static final Duration LONGEST_NAP = Duration.ofMillis(250);

    /** Starting a thread costs about as much as working through this many classes. */
    private static final int SMALL_ITEMS_PER_THREAD = 32;

    private final BooleanSupplier obsolete;
    private final BiConsumer<String, Throwable> log;
    private final List<BuildThread> threads = new CopyOnWriteArrayList<>();
    private final Map<Extension, Fault> faults = new ConcurrentHashMap<>();
    private volatile boolean abandoned;
    private volatile Duration timeout = Duration.ZERO;

    private record Fault(String message, @Nullable Throwable cause) {}

    /**
     * @param obsolete tells whether the result is no longer wanted. The job then stops early, with a
     *     {@link CancellationException}
     */
    public Job(BooleanSupplier obsolete, BiConsumer<String, Throwable> log) {
        this.obsolete = obsolete;
        this.log = log;
    }

    /** Runs the work on a build thread, while the calling thread watches for an extension that hangs. */
    public <T> T supervise(Callable<T> work, Duration firstTimeout)
            throws InterruptedException, ExecutionException, HungException {
        timeout = firstTimeout;
        FutureTask<T> task = new FutureTask<>(work);
        start(task);
        try {
            while (!await(task, Collections.min(List.of(timeout.dividedBy(8), LONGEST_NAP)))) {
                for (BuildThread thread : threads) {
                    Extension hung = thread.hangsIn(timeout);
                    if (hung != null) {
                        throw new HungException(hung, timeout);
                    }
                }
            }
            faults.values().stream()
                    .filter(fault -> fault.cause != null)
                    .forEach(fault -> log.accept(fault.message, Objects.requireNonNull(fault.cause)));
            return task.get();
        } finally {
            abandoned = true;
            threads.forEach(Thread::interrupt);
        }
    }

    /**
     * Changes how long a call to an extension may take. The configuration files that the job reads may set that limit.
     */
    public void setTimeout(Duration limit) {
        timeout = limit;
    }

    private static boolean await(Future<?> task, Duration period) throws InterruptedException, ExecutionException {
        try {
            task.get(period.toMillis() + 1, TimeUnit.MILLISECONDS);
            return true;
        } catch (TimeoutException stillRunning) {
            return false;
        }
    }

    private void start(Runnable task) {
        BuildThread thread = new BuildThread(task);
        threads.add(thread);
        thread.start();
    }

    /** Maps the items on every core, and returns the results in the order of the items. */
    public <T, R> List<R> map(List<T> items, Function<T, R> function) {
        return map(items, SMALL_ITEMS_PER_THREAD, function);
    }

    /** Does the work on every core, for many items that each take little time. */
    public <T> void forEach(List<T> items, Consumer<T> work) {
        forEach(items, SMALL_ITEMS_PER_THREAD, work);
    }

    /** Does the work on every core, for a few items that each take long. */
    public <T> void forEachLarge(List<T> items, Consumer<T> work) {
        forEach(items, 2, work);
    }

    private <T> void forEach(List<T> items, int itemsPerThread, Consumer<T> work) {
        map(items, itemsPerThread, item -> {
            work.accept(item);
            return item;
        });
    }

    private <T, R> List<R> map(List<T> items, int itemsPerThread, Function<T, R> function) {
        List<@Nullable R> results = new ArrayList<>(Collections.nCopies(items.size(), null));
        AtomicInteger next = new AtomicInteger();
        // Of several failures that of the first item counts, so that it does not depend on the timing of threads.
        NavigableMap<Integer, RuntimeException> failures = Collections.synchronizedNavigableMap(new TreeMap<>());
        Runnable share = () -> {
            for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
                stopIfUnwanted();
                try {
                    results.set(i, function.apply(items.get(i)));
                } catch (RuntimeException e) {
                    failures.put(i, e);
                    next.set(items.size());
                }
            }
        };
        int workers = Math.min(Runtime.getRuntime().availableProcessors(), 1 + items.size() / itemsPerThread);
        List<CompletableFuture<Void>> helpers = new ArrayList<>();
        for (int i = 1; i < workers; i++) {
            helpers.add(CompletableFuture.runAsync(share, this::start));
        }
        try {
            share.run();
        } finally {
            // Even after a failure no helper may outlive the job, or two builds would call one extension.
            next.set(items.size());
            helpers.forEach(helper -> helper.exceptionally(failure -> null).join());
        }
        helpers.forEach(CompletableFuture::join);
        if (!failures.isEmpty()) {
            throw failures.firstEntry().getValue();
        }
        return results.stream().map(result -> Objects.requireNonNull(result)).toList();
    }

    /** Calls each extension in turn. What one throws becomes its fault, and the next still runs. */
    public <T> void callEach(List<Step<T>> steps, @Nullable Identifier subject, Consumer<T> call) {
        stopIfUnwanted();
        BuildThread thread = (BuildThread) Thread.currentThread();
        for (int i = 0; i < steps.size() && !abandoned; i++) {
            Step<T> step = steps.get(i);
            thread.enter(step.extension());
            try {
                call.accept(step.instance());
            } catch (Throwable thrown) {
                fail(
                        step.extension(),
                        "failed" + (subject == null ? "" : " on " + subject) + ": " + describe(thrown),
                        thrown);
            }
        }
        thread.leave();
    }

    /** Calls one extension from within the call to another. */
    public <T> void callNested(Step<T> step, Identifier subject, Consumer<T> call) {
        Extension outer = Objects.requireNonNull(BuildThread.runningExtension());
        try {
            callEach(List.of(step), subject, call);
        } finally {
            ((BuildThread) Thread.currentThread()).enter(outer);
        }
    }

    /** Returns what an extension answers; nothing if it fails. */
    public <T> Optional<T> ask(Extension extension, Supplier<T> question) {
        List<T> answer = new ArrayList<>(1);
        callEach(
                List.of(new Step<>(extension, question)),
                null,
                asked -> answer.add(Objects.requireNonNull(asked.get(), "it returned null")));
        return answer.stream().findFirst();
    }

    /**
     * Records that an extension failed. Of several failures it keeps the one whose message sorts first, so that the
     * result does not depend on the timing of threads.
     */
    public void fail(Extension extension, String what, @Nullable Throwable cause) {
        faults.merge(
                extension,
                new Fault(extension + " " + what, cause),
                (one, other) -> one.message.compareTo(other.message) <= 0 ? one : other);
    }

    public List<String> faults() {
        return faults.values().stream().map(Fault::message).sorted().toList();
    }

    public Optional<String> faultOf(Extension extension) {
        return Optional.ofNullable(faults.get(extension)).map(Fault::message);
    }

    private void stopIfUnwanted() {
        if (abandoned || obsolete.getAsBoolean()) {
            throw new CancellationException();
        }
    }

    /**
     * Describes a throwable. That calls methods which it may override, so if those fail too, this returns its class
     * name.
     */
    public static String describe(Throwable thrown) {
        try {
            String message = String.valueOf(thrown.getMessage());
            if (thrown instanceof IllegalArgumentException && message.startsWith("the setting ")) {
                return message; // a configuration mistake, which an exception's name would make look like a bug
            }
            return thrown.getCause() == null ? thrown.toString() : thrown + ", caused by " + thrown.getCause();
        } catch (Throwable unprintable) {
            return thrown.getClass().getName();
        }
    }
}
