package org.hyplan.api;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.hyplan.analysis.BasePlan;
import org.hyplan.input.InputException;
import org.hyplan.plan.Progress;
import org.hyplan.plan.folder.AnalysisFolder;
import org.hyplan.planner.PlannerException;
import org.hyplan.planner.SolveSettings;

/** Does an analysis' solves in this process, several at a time. */
final class LocalSolves {
    /** A region's search keeps little more than one core busy, and needs about this much heap. */
    private static final long HEAP_BYTES_PER_SOLVE = 700L << 20;
    /** From this many steps, a search uses all cores by itself, and may need the whole heap. */
    private static final int STEPS_OF_LONG_YEAR = 700;

    private static final long HEARTBEAT_SECONDS = 5;

    private final BasePlan base;
    private final AnalysisFolder folder;
    private final Set<Optimizer> running = ConcurrentHashMap.newKeySet();
    private final Map<String, String> states = new ConcurrentSkipListMap<>();
    private volatile boolean stopped;
    private int done;

    LocalSolves(BasePlan base, AnalysisFolder folder) {
        this.base = base;
        this.folder = folder;
    }

    void stop() {
        stopped = true;
        running.forEach(Optimizer::stop);
    }

    boolean isStopped() {
        return stopped;
    }

    void solve(List<Analysis.Solve> round, int threads, Consumer<String> progress) throws IOException {
        int atOnce = base.model().scenario().time().steps() >= STEPS_OF_LONG_YEAR
                ? 1
                : (int) Math.max(
                        1,
                        Math.min(
                                Math.min(threads, round.size()),
                                Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_SOLVE));
        int threadsEach = Math.max(Math.min(2, threads), threads / atOnce);
        int due = done + round.size();
        ExecutorService pool = Executors.newFixedThreadPool(atOnce);
        try {
            CompletionService<String> ends = new ExecutorCompletionService<>(pool);
            for (Analysis.Solve solve : round) {
                var unused = ends.submit(
                        () -> solve.purpose() + ": " + (stopped ? "not begun" : attempt(solve, threadsEach)));
            }
            while (done < due) {
                Future<String> end = ends.poll(HEARTBEAT_SECONDS, TimeUnit.SECONDS);
                progress.accept(
                        end == null
                                ? "Solving " + String.join("; ", states.values())
                                : "Solve " + ++done + " of " + due + " so far, " + end.get());
            }
        } catch (InterruptedException e) {
            stop();
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("The analysis' thread was interrupted. Call stop() to keep its results.");
        } catch (ExecutionException e) {
            stop();
            if (e.getCause() instanceof Error error) {
                throw error;
            } else if (e.getCause() instanceof IOException failure) {
                throw failure;
            }
            throw new PlannerException("A solve failed: " + e.getCause(), e);
        } finally {
            pool.shutdown();
        }
    }

    /** Returns how it ended, in words. */
    private String attempt(Analysis.Solve solve, int threads) throws IOException {
        states.put(solve.name(), solve.purpose());
        try {
            Optimizer cold = Study.read(solve.scenario())
                    .optimizer(SolveSettings.DEFAULT
                            .withGap(solve.gap())
                            .withTimeLimitSeconds(solve.timeLimitSeconds())
                            .withThreads(threads));
            Optimizer optimizer = solve.startsFromPlan() ? cold.startingFrom(base.folder()) : cold;
            running.add(optimizer);
            if (stopped) {
                optimizer.stop();
            }
            Result result = optimizer.run(state -> states.put(solve.name(), solve.purpose() + gap(state)));
            running.remove(optimizer);
            result.write(solve.folder());
            return result.status().name().toLowerCase(Locale.ROOT).replace('_', ' ')
                    + gap(result.outcome().last());
        } catch (InputException | PlannerException e) {
            folder.fail(solve.name(), String.valueOf(e.getMessage()));
            return "failed: " + e.getMessage();
        } finally {
            states.remove(solve.name());
        }
    }

    private static String gap(Progress state) {
        return Double.isFinite(state.gap()) ? String.format(Locale.ROOT, ", gap %.2f%%", 100 * state.gap()) : "";
    }
}
