package metamodel.core.runtime;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import metamodel.api.Revision;
import org.jspecify.annotations.Nullable;

/** Delivers revisions to one receiver, in order and on a pooled thread, so that a slow receiver delays nobody else. */
final class Mailbox {
    private final String name;
    private final Consumer<Revision> receiver;
    private final Executor threads;
    private final Supplier<Duration> timeout;
    private final Log log;
    private final Deque<Revision> waiting = new ArrayDeque<>();
    private long latestPosted = -1;
    private boolean delivering;
    private boolean overdue;
    private boolean closed;

    Mailbox(String name, Consumer<Revision> receiver, Executor threads, Supplier<Duration> timeout, Log log) {
        this.name = name;
        this.receiver = receiver;
        this.threads = threads;
        this.timeout = timeout;
        this.log = log;
    }

    synchronized void post(Revision revision) {
        if (closed || revision.getNumber() <= latestPosted) {
            return;
        }
        latestPosted = revision.getNumber();
        if (overdue) {
            waiting.clear();
        }
        waiting.add(revision);
        if (!delivering) {
            delivering = true;
            threads.execute(this::deliverAll);
        }
    }

    synchronized void close() {
        closed = true;
        waiting.clear();
    }

    private synchronized @Nullable Revision take() {
        overdue = false;
        delivering = !waiting.isEmpty();
        return waiting.poll();
    }

    private synchronized void fallBehind() {
        overdue = true;
        while (waiting.size() > 1) {
            waiting.remove();
        }
    }

    private void deliverAll() {
        try {
            for (Revision revision = take(); revision != null; revision = take()) {
                deliver(revision);
            }
        } catch (InterruptedException | RejectedExecutionException stopped) {
            close();
        }
    }

    private void deliver(Revision revision) throws InterruptedException {
        CountDownLatch returned = new CountDownLatch(1);
        AtomicReference<@Nullable Thread> caller = new AtomicReference<>();
        threads.execute(() -> {
            caller.set(Thread.currentThread());
            try {
                receiver.accept(revision);
            } catch (Throwable thrown) {
                log.warn(name + " failed on revision " + revision.getNumber(), thrown);
            } finally {
                synchronized (caller) {
                    caller.set(null);
                }
                returned.countDown();
            }
        });
        long millis = timeout.get().toMillis();
        if (!returned.await(millis, TimeUnit.MILLISECONDS)) {
            fallBehind();
            log.warn(name + " did not return within " + millis + " ms", null);
            synchronized (caller) {
                Optional.ofNullable(caller.get()).ifPresent(Thread::interrupt);
            }
            returned.await();
        }
    }
}
