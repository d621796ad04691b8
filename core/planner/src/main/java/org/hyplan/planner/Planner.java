package org.hyplan.planner;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.hyplan.compiler.Compiler;
import org.hyplan.component.ComponentModel;
import org.hyplan.input.InputException;
import org.hyplan.plan.Checkpoint;
import org.hyplan.plan.Outcome;
import org.hyplan.plan.Plan;
import org.hyplan.plan.Progress;
import org.hyplan.plan.SearchState;
import org.hyplan.plan.Shortage;
import org.hyplan.plan.Status;
import org.hyplan.planner.context.Blueprint;
import org.hyplan.planner.geography.Geography;
import org.hyplan.planner.lp.Deadline;
import org.hyplan.planner.lp.MpsFile;
import org.hyplan.planner.lp.Preloading;
import org.hyplan.planner.model.Model;
import org.hyplan.planner.search.DeliveryGap;
import org.hyplan.planner.search.Incumbent;
import org.hyplan.planner.search.ModeSwitches;
import org.hyplan.planner.search.ModelSize;
import org.hyplan.planner.search.Run;
import org.hyplan.planner.search.Search;
import org.hyplan.planner.search.ShortageSearch;
import org.hyplan.planner.search.SystemSearch;
import org.hyplan.planner.search.Workers;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.definition.Definition;
import org.jspecify.annotations.Nullable;

/** Finds the least-cost supply chain of one scenario. Every plan that it returns has passed the verifier. */
public final class Planner {
    /** The solvers' own precision: a smaller gap cannot be told from none. */
    private static final double SMALLEST_GAP = 1e-7;

    private final Definition definition;
    private final Scenario scenario;
    private final SolveSettings settings;
    private final @Nullable Plan start;
    private final SearchState startState;
    private volatile boolean stopRequested;
    private volatile @Nullable Incumbent latestIncumbent;

    public Planner(Scenario scenario, SolveSettings settings) {
        this(Definition.of(scenario), settings);
    }

    /** Internal: {@code org.hyplan.api.Study} is the way to this. */
    public Planner(Definition definition, SolveSettings settings) {
        this(definition, settings, null, SearchState.NONE);
    }

    private Planner(Definition definition, SolveSettings settings, @Nullable Plan start, SearchState startState) {
        this.definition = definition;
        scenario = definition.scenario();
        this.settings = settings;
        this.start = start;
        this.startState = startState;
    }

    /** Starts to load the solvers on another thread. Optional: a program that reads its scenario meanwhile saves that time. */
    public static void preload() {
        Preloading.start();
    }

    /**
     * A planner that first tries the design of an earlier plan, such as one made at other prices. The gap is proven anew.
     * A plan with other years, steps, stations or system assets is passed over, and so is any plan under the plain
     * formulation, representative days or a rolling horizon.
     */
    public Planner startingFrom(Plan earlier) {
        return startingFrom(earlier, SearchState.NONE);
    }

    /** Also takes up the proofs of the search that found that plan, which saves most of their time. */
    public Planner startingFrom(Plan earlier, SearchState itsState) {
        return new Planner(definition, settings, earlier, itsState);
    }

    /**
     * Searches until the gap is proven, the time is up or {@link #stop()} is called.
     *
     * @param listener told of every better plan or bound, from other threads but one call at a time
     * @throws InputException when the model cannot fit in the heap, or its cost falls without end
     * @throws PlannerException when a solver fails
     */
    public Outcome solve(Consumer<Progress> listener) {
        if (settings.method() == Method.PLAIN) {
            checkWholeModelFits();
        } else {
            ModelSize.checkFast(definition, Runtime.getRuntime().maxMemory());
        }
        if (settings.representativeDays() > 0
                && (settings.method() == Method.PLAIN || !SystemSearch.hasDays(scenario))) {
            throw new InputException(
                    scenario.name(),
                    "",
                    "Representative days need the fast formulation, and an energy system without plants or stations whose year has equal steps of a day or less. Leave them out.");
        }
        if (settings.representativeDays() > 0 && definition.weighsWorstFutures()) {
            throw new InputException(
                    scenario.name(),
                    "risk",
                    "a few representative days cannot tell which futures are the worst. Leave them out, or remove risk.");
        }
        DeliveryGap.check(definition, settings);
        AtomicBoolean ended = new AtomicBoolean();
        Deadline deadline = new Deadline(settings.timeLimitSeconds(), () -> stopRequested || ended.get());
        ComponentModel components = Compiler.compile(definition);
        Incumbent incumbent = new Incumbent(components, deadline, listener);
        latestIncumbent = incumbent;
        try (Workers workers = new Workers(deadline, settings.threads())) {
            Map<String, Double> seconds = new LinkedHashMap<>();
            Run run = new Run(
                    new Geography(components), Math.max(SMALLEST_GAP, settings.gap()), deadline, incumbent, workers);
            double routed = deadline.elapsedSeconds();
            seconds.put("routing", routed);
            Search.End end = Search.solve(run, settings, start, startState);
            for (Run closer = DeliveryGap.tightened(run, settings.deliveryGap(), SMALLEST_GAP);
                    !closer.equals(run);
                    closer = DeliveryGap.tightened(run, settings.deliveryGap(), SMALLEST_GAP)) {
                boolean goesOn = status(run, end.lastRun()) == Status.SOLVED && !deadline.passed();
                run = closer;
                end = goesOn
                        ? Search.solve(
                                run,
                                settings,
                                incumbent.checkpoint().orElseThrow().plan(),
                                end.state())
                        : new Search.End(run, end.state());
            }
            Run last = end.lastRun();
            double searched = deadline.elapsedSeconds();
            seconds.put("solving", searched - routed);
            Status status = status(run, last);
            Shortage shortage = null;
            if (status == Status.INFEASIBLE) {
                shortage = ShortageSearch.explain(last).orElse(null);
                seconds.put("explaining", deadline.elapsedSeconds() - searched);
            }
            return incumbent.close(status, shortage, seconds, end.state());
        } finally {
            // After a failure on one thread, this stops the solvers on the others.
            ended.set(true);
        }
    }

    /**
     * Internal. By station and other mode, what a switch would add to a plan's yearly cost with the rest of its design held.
     *
     * @param progress told how many stations are done
     */
    public Map<String, Map<String, Double>> extraCostOfOtherModes(
            Plan plan, BooleanSupplier stopped, IntConsumer progress) {
        return ModeSwitches.extraCosts(
                new Geography(Compiler.compile(definition)),
                plan,
                new Deadline(settings.timeLimitSeconds(), stopped),
                progress);
    }

    /** Makes {@link #solve} return within seconds, with the best plan so far. Any thread may call it. */
    public void stop() {
        stopRequested = true;
    }

    /** The best plan so far, and where the search stands, which goes on. Empty before the first plan. Any thread may call it. */
    public Optional<Checkpoint> checkpoint() {
        return Optional.ofNullable(latestIncumbent).flatMap(Incumbent::checkpoint);
    }

    /** Writes the whole model of the chosen method, with every step, in free MPS format. Its objective is the yearly cost. */
    public void exportMps(Path file) {
        checkWholeModelFits();
        Blueprint.Form form = settings.method() == Method.PLAIN ? Blueprint.Form.PLAIN : Blueprint.Form.TIGHT;
        MpsFile.write(
                Model.build(Blueprint.exact(new Geography(Compiler.compile(definition)), form))
                        .program(),
                file);
    }

    private void checkWholeModelFits() {
        ModelSize.checkWhole(
                definition,
                settings.method() == Method.PLAIN && !scenario.wholeTrucks(),
                Runtime.getRuntime().maxMemory());
    }

    /** @param last the run itself, or the last window of its rolling horizon */
    private Status status(Run run, Run last) {
        Progress progress = run.incumbent().now();
        if (last.incumbent().now().lowerBoundPerYear() == Double.POSITIVE_INFINITY) {
            return Status.INFEASIBLE;
        } else if (progress.gap() <= Math.max(run.gap(), 10 * SMALLEST_GAP)) {
            return Status.SOLVED;
        } else if (stopRequested) {
            return Status.INTERRUPTED;
        } else if (run.deadline().passed()) {
            return Status.TIME_LIMIT;
        }
        boolean hasPlan = Double.isFinite(progress.costPerYear());
        if (last.incumbent().reachedSizeLimit() && (last.equals(run) || !hasPlan)) {
            return Status.SIZE_LIMIT;
        } else if (!hasPlan) {
            throw new PlannerException(
                    "The solvers found no plan that is precise enough, and no proof that there is none. Look for figures that are very large or very small.");
        }
        return Status.UNPROVEN;
    }
}
