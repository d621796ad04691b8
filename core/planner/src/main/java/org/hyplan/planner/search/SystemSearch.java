package org.hyplan.planner.search;

import org.hyplan.planner.model.Blueprint;
import org.hyplan.planner.model.Days;
import java.util.function.DoubleConsumer;
import org.hyplan.planner.lp.HighsMilpSolver;
import org.hyplan.planner.lp.LinearProgram;
import java.util.List;
import org.hyplan.planner.lp.LpSolver;
import org.hyplan.plan.Margins;
import org.hyplan.planner.lp.MilpSolver;
import org.hyplan.planner.model.Model;
import org.hyplan.scenario.Scenario;
import org.hyplan.planner.lp.Solution;

/** Plans a scenario that has an energy system and no stations: whole if its year is short, and otherwise in blocks of days. */
public final class SystemSearch {
    /** Below this many steps, one programme is quicker. */
    private static final int MIN_STEPS_FOR_BLOCKS = 700;
    private static final int DAYS_PER_BLOCK = Integer.getInteger("block", 7);
    private static final int DAYS_TO_START_FROM = Integer.getInteger("start", 4);

    private SystemSearch() {}

    /** Whether days can be sampled from the scenario's year. */
    public static boolean hasDays(Scenario scenario) {
        return scenario.plants().isEmpty() && scenario.stations().isEmpty() && DaySample.stepsPerDay(scenario.time()) > 0;
    }

    public static void solve(Run run) {
        boolean inBlocks = hasDays(run.scenario()) && run.scenario().time().steps() >= MIN_STEPS_FOR_BLOCKS;
        if (!inBlocks || !fromSample(run, DAYS_TO_START_FROM, false)) { solveWhole(run); }
    }

    /** Sizes the system on a few days, and then runs it through all of them. */
    public static void solveOnDays(Run run, int count) {
        if (!fromSample(run, count, true)) { solveWhole(run); }
    }

    /** Returns false when only the whole programme can settle the matter. */
    private static boolean fromSample(Run run, int count, boolean keepSizes) {
        Blueprint whole = Blueprint.exact(run.geography(), Blueprint.Form.TIGHT);
        int stepsPerDay = DaySample.stepsPerDay(run.scenario().time());
        Model sample = Model.build(whole.with(new Days(stepsPerDay, DAYS_PER_BLOCK, new DaySample(run.scenario(), stepsPerDay).pick(count), Days.WHOLE.penalties())));
        Solution start = run.workers().call(() -> solve(run, sample.program(), bound -> {})).orElse(null);
        if (start == null || !start.found()) { return run.deadline().passed(); }
        Model year = Model.build(whole.with(new Days(stepsPerDay, DAYS_PER_BLOCK, List.of(), typicalPrices(run, sample, start))));
        return new BlockSearch(run, year, keepSizes).from(sample.program(), start);
    }

    private static void solveWhole(Run run) {
        run.workers().runAll(List.of(() -> {
            Model model = Model.build(Blueprint.exact(run.geography(), Blueprint.Form.TIGHT));
            Solution solution = solve(run, model.program(), run.scoreboard()::raiseBound);
            if (solution.found()) { run.scoreboard().offer(model.plan(solution), solution.objective(), 0); }
        }));
    }

    /** With the duals of its whole numbers held. */
    private static Solution solve(Run run, LinearProgram program, DoubleConsumer onBound) {
        Solution solution = new HighsMilpSolver().solve(program, MilpSolver.Target.gap(run.gap() / 2), run.deadline(), onBound);
        onBound.accept(solution.bound());
        if (!solution.found() || !program.hasWholeNumbers()) { return solution; }
        Solution clean = LpSolver.withWholeNumbersOf(solution, program, run.deadline());
        return clean.found() ? clean : solution;
    }

    /** The dearest node's mean price. Where the sample shows none, the whole cost over the whole demand is as good a scale. */
    private static Days.Penalties typicalPrices(Run run, Model sample, Solution solution) {
        Margins margins = sample.systemMargins(solution);
        double[] prices = new double[2];
        for (Margins.Price price : margins.prices()) {
            int kind = price.carrier().isPower() ? 0 : 1;
            prices[kind] = Math.max(prices[kind], price.perAmount().stream().map(Math::abs).sorted().skip(price.perAmount().size() * 3L / 4).findFirst().orElse(0));
        }
        double amount = run.scenario().system().demands().stream().mapToDouble(demand -> run.scenario().time().yearly(demand.rate()) * demand.carrier().amountPerDay()).sum();
        double perMwh = prices[0] > 0 ? prices[0] : prices[1] > 0 ? prices[1] / MWH_PER_T : Math.max(1, Math.abs(solution.objective()) / Math.max(1, amount));
        return new Days.Penalties(perMwh, prices[1] > 0 ? prices[1] : perMwh * MWH_PER_T, perMwh);
    }

    /** Roughly what electrolysis takes. */
    private static final double MWH_PER_T = 50;
}
