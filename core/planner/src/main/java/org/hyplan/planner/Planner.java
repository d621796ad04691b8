package org.hyplan.planner;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.hyplan.input.InputException;
import org.hyplan.plan.Outcome;
import org.hyplan.plan.Progress;
import org.hyplan.plan.Shortage;
import org.hyplan.plan.Status;
import org.hyplan.planner.lp.Deadline;
import org.hyplan.planner.lp.MpsFile;
import org.hyplan.planner.model.Blueprint;
import org.hyplan.planner.model.Geography;
import org.hyplan.planner.model.Model;
import org.hyplan.planner.search.FastSearch;
import org.hyplan.planner.search.ModelSize;
import org.hyplan.planner.search.PlainSearch;
import org.hyplan.planner.search.Run;
import org.hyplan.planner.search.Scoreboard;
import org.hyplan.planner.search.ShortageSearch;
import org.hyplan.planner.search.Workers;
import org.hyplan.scenario.Scenario;

/** Finds the least-cost supply chain of one scenario. Every plan that it returns has passed the verifier. */
public final class Planner {
    /** The solvers' own precision: a smaller gap cannot be told from none. */
    private static final double SMALLEST_GAP = 1e-7;

    private final Scenario scenario;
    private final SolveSettings settings;
    private volatile boolean stopRequested;

    public Planner(Scenario scenario, SolveSettings settings) {
        this.scenario = scenario;
        this.settings = settings;
    }

    /**
     * Searches until the gap is proven, the time is up or {@link #stop()} is called.
     *
     * @param listener told of every better plan or bound, from other threads but one call at a time
     * @throws InputException when the model cannot fit in the heap
     * @throws PlannerException when a solver fails
     */
    public Outcome solve(Consumer<Progress> listener) {
        if (settings.method() == Method.PLAIN) {
            checkWholeModelFits();
        } else {
            ModelSize.checkFast(scenario, Runtime.getRuntime().maxMemory());
        }
        AtomicBoolean ended = new AtomicBoolean();
        Deadline deadline = new Deadline(settings.timeLimitSeconds(), () -> stopRequested || ended.get());
        Scoreboard scoreboard = new Scoreboard(scenario, deadline, listener);
        try (Workers workers = new Workers(deadline)) {
            Map<String, Double> seconds = new LinkedHashMap<>();
            Run run = new Run(
                    new Geography(scenario), Math.max(SMALLEST_GAP, settings.gap()), deadline, scoreboard, workers);
            double routed = deadline.elapsedSeconds();
            seconds.put("routing", routed);
            if (settings.method() == Method.PLAIN) {
                PlainSearch.solve(run);
            } else {
                FastSearch.solve(run);
            }
            double searched = deadline.elapsedSeconds();
            seconds.put("solving", searched - routed);
            Status status = status(run);
            Shortage shortage = null;
            if (status == Status.INFEASIBLE) {
                shortage = ShortageSearch.explain(run).orElse(null);
                seconds.put("explaining", deadline.elapsedSeconds() - searched);
            }
            return scoreboard.close(status, shortage, seconds);
        } finally {
            // After a failure on one thread, this stops the solver on the other.
            ended.set(true);
        }
    }

    /** Makes {@link #solve} return within seconds, with the best plan so far. Any thread may call it. */
    public void stop() {
        stopRequested = true;
    }

    /** Writes the whole model of the chosen method, with every step, in free MPS format. Its objective is the yearly cost. */
    public void exportMps(Path file) {
        checkWholeModelFits();
        Blueprint.Form form = settings.method() == Method.PLAIN ? Blueprint.Form.PLAIN : Blueprint.Form.TIGHT;
        MpsFile.write(
                Model.build(Blueprint.exact(new Geography(scenario), form)).program(), file);
    }

    private void checkWholeModelFits() {
        ModelSize.checkWhole(
                scenario,
                settings.method() == Method.PLAIN && !scenario.wholeTrucks(),
                Runtime.getRuntime().maxMemory());
    }

    private Status status(Run run) {
        Progress progress = run.scoreboard().now();
        if (progress.lowerBoundPerYear() == Double.POSITIVE_INFINITY) {
            return Status.INFEASIBLE;
        } else if (progress.gap() <= Math.max(run.gap(), 10 * SMALLEST_GAP)) {
            return Status.SOLVED;
        } else if (stopRequested) {
            return Status.INTERRUPTED;
        }
        return run.deadline().passed() ? Status.TIME_LIMIT : Status.SIZE_LIMIT;
    }
}
