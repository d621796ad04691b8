package org.hyplan.planner.search;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.hyplan.planner.PlannerException;
import org.hyplan.planner.lp.Deadline;
import org.hyplan.planner.lp.UnboundedException;

/** Runs batches of tasks on a fixed number of threads, and does not wait long for native code that ignores a deadline. */
public final class Workers implements AutoCloseable {
    private static final double GRACE_SECONDS = 2;

    private final ExecutorService pool;
    private final Deadline deadline;
    private final int threads;
    private final AtomicInteger busy = new AtomicInteger();

    public Workers(Deadline deadline, int threads) {
        pool = Executors.newFixedThreadPool(threads, task -> {
            // Solvers recurse on the thread's native stack.
            Thread thread = new Thread(null, task, "hyplan-solver", 64L << 20);
            thread.setDaemon(true);
            return thread;
        });
        this.deadline = deadline;
        this.threads = threads;
    }

    int threads() {
        return threads;
    }

    /** Starts the tasks in order. Returns whether they all ended before the deadline. */
    boolean runAll(List<Runnable> tasks) {
        return runAll(tasks, () -> false);
    }

    /** Returns false, and leaves the rest to end on their own, as soon as enough is done. */
    boolean runAll(List<Runnable> tasks, BooleanSupplier enough) {
        busy.addAndGet(tasks.size());
        List<Future<?>> futures = tasks.stream()
                .<Future<?>>map(task -> pool.submit(() -> {
                    try {
                        if (!deadline.passed()) {
                            task.run();
                        }
                    } finally {
                        busy.decrementAndGet();
                    }
                }))
                .toList();
        double giveUpAt = Double.POSITIVE_INFINITY;
        for (Future<?> future : futures) {
            while (!await(future)) {
                if (deadline.passed()) {
                    giveUpAt = Math.min(giveUpAt, deadline.elapsedSeconds() + GRACE_SECONDS);
                }
                if (deadline.elapsedSeconds() > giveUpAt || enough.getAsBoolean()) {
                    return false;
                }
            }
        }
        return !deadline.passed() && !enough.getAsBoolean();
    }

    /** Empty when it did not end in time. */
    <T> Optional<T> call(Supplier<T> task) {
        AtomicReference<T> result = new AtomicReference<>();
        runAll(List.of(() -> result.set(task.get())));
        return Optional.ofNullable(result.get());
    }

    /** Runs it now if no task is at work, and otherwise never. */
    void afterAll(Runnable tidying) {
        if (busy.get() == 0) {
            tidying.run();
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }

    private static boolean await(Future<?> future) {
        try {
            future.get(100, TimeUnit.MILLISECONDS);
            return true;
        } catch (TimeoutException stillRunning) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new PlannerException(
                    "The planner's thread was interrupted. Call Planner.stop() to keep the best plan.", e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            } else if (e.getCause() instanceof UnboundedException unbounded) {
                throw unbounded;
            }
            throw e.getCause() instanceof PlannerException failure
                    ? failure
                    : new PlannerException("The planner failed: " + e.getCause(), e.getCause());
        }
    }
}
