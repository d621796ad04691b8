package org.hyplan.planner.search;

import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.hyplan.planner.PlannerException;
import org.hyplan.planner.lp.Deadline;

/** Runs batches of tasks on two threads, and does not wait long for native code that ignores a deadline. */
public final class Workers implements AutoCloseable {
    private static final double GRACE_SECONDS = 2;

    private final ExecutorService pool = Executors.newFixedThreadPool(2, task -> {
        // Solvers recurse on the thread's native stack.
        Thread thread = new Thread(null, task, "hyplan-solver", 64L << 20);
        thread.setDaemon(true);
        return thread;
    });
    private final Deadline deadline;

    public Workers(Deadline deadline) {
        this.deadline = deadline;
    }

    /** Starts the tasks in order. Returns whether they all ended before the deadline. */
    boolean runAll(List<Runnable> tasks) {
        List<Future<?>> futures = tasks.stream()
                .<Future<?>>map(task -> pool.submit(() -> {
                    if (!deadline.passed()) {
                        task.run();
                    }
                }))
                .toList();
        double giveUpAt = Double.POSITIVE_INFINITY;
        for (Future<?> future : futures) {
            while (!await(future)) {
                if (deadline.passed()) {
                    giveUpAt = Math.min(giveUpAt, deadline.elapsedSeconds() + GRACE_SECONDS);
                }
                if (deadline.elapsedSeconds() > giveUpAt) {
                    return false;
                }
            }
        }
        return !deadline.passed();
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
            }
            throw e.getCause() instanceof PlannerException failure
                    ? failure
                    : new PlannerException("The planner failed: " + e.getCause(), e.getCause());
        }
    }
}
