package org.hyplan.planner.search;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.hyplan.component.Asset;
import org.hyplan.plan.Margins;
import org.hyplan.plan.Plan;
import org.hyplan.planner.barrier.BarrierSearch;
import org.hyplan.planner.benders.BendersSearch;
import org.hyplan.planner.context.Blueprint;
import org.hyplan.planner.context.Days;
import org.hyplan.planner.lp.HighsMilpSolver;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.LpSolver;
import org.hyplan.planner.lp.MilpSolver;
import org.hyplan.planner.lp.Ray;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.model.Model;
import org.hyplan.planner.model.WarmStart;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Scenario;

/**
 * Plans an energy system. A short year goes whole to a solver. A long one goes to the barrier method, or to Benders
 * decomposition if it has too many assets for that. Each method hands over to the next when it gets no further.
 */
public final class SystemSearch {
    /** Below this many steps, one programme is quicker. */
    private static final int MIN_STEPS_OF_LONG_YEAR = 700;

    /** After so many designs, the regional search takes over, as it knows more of modes and pipes. */
    private static final int MAX_CHOICES_IN_A_REGION = 12;

    private static final int ROUNDS_OF_A_FIRST_TRY = 100;
    private static final int MAX_STORES_OF_A_FIRST_TRY = 4;
    private static final double LEAST_GAP_OF_A_FIRST_TRY = 1e-4;

    private static final int DAYS_PER_BLOCK = 7;
    /** The time of a block grows with the square of its size, but shorter ones give the master more levels. */
    private static final int MAX_ASSET_STEPS_PER_BLOCK = 14_000;

    private static final int DAYS_TO_START_FROM = 2;

    /** Roughly what electrolysis takes. */
    private static final double MWH_PER_T = 50;

    private SystemSearch() {}

    /** Whether days can be sampled from the scenario's year. */
    public static boolean hasDays(Scenario scenario) {
        return scenario.plants().isEmpty()
                && scenario.stations().isEmpty()
                && DaySample.stepsPerDay(scenario.time()) > 0;
    }

    static void solve(Run run, Optional<WarmStart> warmStart) {
        if (!(favoursDecomposition(run) && byDecomposition(run, warmStart, ROUNDS_OF_A_FIRST_TRY))
                && !byBarrier(run, warmStart)
                && !byDecomposition(run, warmStart)) {
            solveWhole(run);
        }
    }

    /** Returns false when the year does not fall into blocks, or the method has not settled the matter. */
    public static boolean byDecomposition(Run run, Optional<WarmStart> warmStart) {
        return byDecomposition(run, warmStart, Long.MAX_VALUE);
    }

    private static boolean byDecomposition(Run run, Optional<WarmStart> warmStart, long rounds) {
        return isLong(run.scenario())
                && hasDays(run.scenario())
                && warmStart
                        .map(earlier -> fromPlan(run, earlier, rounds))
                        .orElseGet(() -> fromSample(run, DAYS_TO_START_FROM, false, rounds));
    }

    /**
     * The barrier method solves the year again for each choice of whole numbers, where Benders' master tries them at little
     * cost. But its cuts say much only if supply can be bought at a price, and few stores link the blocks.
     */
    private static boolean favoursDecomposition(Run run) {
        EnergySystem system = run.scenario().system();
        return run.gap() >= LEAST_GAP_OF_A_FIRST_TRY
                && system.stores().size() <= MAX_STORES_OF_A_FIRST_TRY
                && system.units().stream()
                        .anyMatch(unit -> unit.sizing() == null
                                && unit.exchanges().stream().allMatch(exchange -> exchange.perRate() > 0))
                && run.geography().horizon().components(0).of(Asset.class).stream()
                        .flatMap(asset -> asset.sizing().tiers().stream())
                        .anyMatch(tier -> !tier.capexCurve().isEmpty());
    }

    private static boolean isLong(Scenario scenario) {
        return scenario.time().steps() >= MIN_STEPS_OF_LONG_YEAR;
    }

    /** Returns false when the year is short, the model is too wide, or the method has not settled the matter. */
    public static boolean byBarrier(Run run, Optional<WarmStart> warmStart) {
        if (!isLong(run.scenario())
                || !ModelSize.suitsBarrier(
                        run.geography().components().definition(),
                        Runtime.getRuntime().maxMemory())) {
            return false;
        }
        Model year = Model.build(Blueprint.exact(run.geography(), Blueprint.Form.TIGHT));
        BarrierSearch search = new BarrierSearch(year.program(), new ModelHost(run, year));
        boolean settled =
                search.solve(run.scenario().stations().isEmpty() ? Integer.MAX_VALUE : MAX_CHOICES_IN_A_REGION);
        warmStart.ifPresent(earlier -> reprice(run, earlier, year, search.optimum()));
        return settled;
    }

    private static boolean fromPlan(Run run, WarmStart earlier, long rounds) {
        Model year = inBlocks(run, earlier.plan().margins());
        BendersSearch search = benders(run, year, false).within(rounds);
        boolean settled = search.from(earlier.values(year));
        reprice(run, earlier, year, search.lastDuals());
        return settled;
    }

    /** An earlier plan that stays the best gets the new marginal prices. */
    private static void reprice(Run run, WarmStart earlier, Model year, Optional<Solution> withDuals) {
        if (withDuals.isPresent() && run.incumbent().holdsInheritedPlan()) {
            List<Plan> years = year.plan(withDuals.get()).years();
            run.incumbent()
                    .offerIfValid(earlier.withMargins(index -> years.get(index).margins()), Incumbent.INHERITED - 1);
        }
    }

    private static BendersSearch benders(Run run, Model model, boolean keepSizes) {
        return new BendersSearch(model.program(), model.stages(), new ModelHost(run, model), keepSizes);
    }

    private static Model inBlocks(Run run, Margins margins) {
        return Model.build(Blueprint.exact(run.geography(), Blueprint.Form.TIGHT)
                .with(new Days(
                        DaySample.stepsPerDay(run.scenario().time()),
                        daysPerBlock(run.scenario()),
                        List.of(),
                        true,
                        typicalPrices(margins))));
    }

    /** Sizes the system on a few days, and then runs it through all of them. */
    static void solveOnDays(Run run, int count) {
        if (!fromSample(run, count, true, Long.MAX_VALUE)) {
            solveWhole(run);
        }
    }

    /** Returns false when only the whole programme can settle the matter. */
    private static boolean fromSample(Run run, int count, boolean keepSizes, long rounds) {
        Blueprint whole = Blueprint.exact(run.geography(), Blueprint.Form.TIGHT);
        int stepsPerDay = DaySample.stepsPerDay(run.scenario().time());
        Model sample = Model.build(whole.with(new Days(
                stepsPerDay,
                daysPerBlock(run.scenario()),
                new DaySample(run.scenario(), stepsPerDay).pick(count),
                keepSizes,
                Days.WHOLE.penalties())));
        LinearProgram program = sample.program();
        // A few lucky days can earn without end where the year does not. Without their revenues they still give a
        // start.
        boolean earns = run.workers()
                .call(() -> Ray.of(program, run.deadline()).isPresent())
                .orElse(false);
        Solution start = run.workers()
                .call(() -> solve(run, earns ? program.repriced(cost -> Math.max(0, cost)) : program, bound -> {}))
                .orElse(null);
        if (start == null || !start.found()) {
            return run.deadline().passed();
        }
        return benders(run, inBlocks(run, sample.systemMargins(start)), keepSizes && !earns)
                .within(rounds)
                .from(sample.program().valuesByName(start));
    }

    private static void solveWhole(Run run) {
        Unboundedness.refuse(run);
        run.workers().runAll(List.of(() -> {
            Model model = Model.build(Blueprint.exact(run.geography(), Blueprint.Form.TIGHT));
            Solution solution = solve(run, model.program(), run.incumbent()::raiseBound);
            if (solution.found()) {
                run.incumbent().offer(model.plan(solution), solution.objective(), 0);
            }
        }));
    }

    /** With the duals of its whole numbers held. */
    private static Solution solve(Run run, LinearProgram program, DoubleConsumer onBound) {
        Solution solution =
                new HighsMilpSolver().solve(program, MilpSolver.Target.gap(run.gap() / 2), run.deadline(), onBound);
        onBound.accept(solution.bound());
        if (!solution.found() || !program.hasWholeNumbers()) {
            return solution;
        }
        Solution clean = LpSolver.withWholeNumbersOf(solution, program, run.deadline());
        return clean.found() ? clean : solution;
    }

    /** The dearest node's upper quartile. A wrong guess only costs time. */
    private static Days.Penalties typicalPrices(Margins margins) {
        double[] prices = new double[2];
        for (Margins.Price price : margins.prices()) {
            int kind = price.carrier().isPower() ? 0 : 1;
            prices[kind] = Math.max(
                    prices[kind],
                    price.perAmount().stream()
                            .map(Math::abs)
                            .sorted()
                            .skip(price.perAmount().size() * 3L / 4)
                            .findFirst()
                            .orElse(0));
        }

        double perMwh = prices[0] > 0 ? prices[0] : prices[1] > 0 ? prices[1] / MWH_PER_T : 1;
        return new Days.Penalties(perMwh, prices[1] > 0 ? prices[1] : perMwh * MWH_PER_T, perMwh);
    }

    private static int daysPerBlock(Scenario scenario) {
        EnergySystem system = scenario.system();
        long assets =
                system.units().stream().filter(unit -> !unit.running().steady()).count()
                        + system.stores().size()
                        + system.links().stream().filter(link -> !link.steady()).count();
        return (int) Math.max(
                2,
                Math.min(
                        DAYS_PER_BLOCK,
                        MAX_ASSET_STEPS_PER_BLOCK / Math.max(1, assets * DaySample.stepsPerDay(scenario.time()))));
    }
}
