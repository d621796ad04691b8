package org.hyplan.planner.search;

import java.util.List;
import java.util.Optional;
import org.hyplan.plan.Plan;
import org.hyplan.planner.lp.LpSolver;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.model.Blueprint;
import org.hyplan.planner.model.Choices;
import org.hyplan.planner.model.Model;
import org.hyplan.planner.model.Prices;

/**
 * One design, run through every step: a linear programme whose solution is a plan.
 *
 * @param cost the plan's verified yearly cost
 * @param zoningLoss what routing each station on its own saved, against routing by zones
 */
record Operation(List<Prices> prices, Plan plan, double cost, double zoningLoss) {
    private static final int ORIGINS_OFFERED = 4;
    private static final int MAX_REZONINGS = 3;
    /** Zones are split while they lose more than this share of the requested gap. */
    private static final double TOLERATED_LOSS = 0.1;

    /** Empty when the design cannot meet the demand, or time is up. */
    static Optional<Operation> of(Run run, Choices choices, List<Prices> guess, double costToBeat, long rank) {
        for (int width : new int[] {ORIGINS_OFFERED, Integer.MAX_VALUE}) {
            PriceZoning zoning = new PriceZoning(run.geography().openYears(), guess, width);
            Optional<Operation> first = solve(run, choices, zoning, rank);
            if (first.isPresent()) {
                return Optional.of(first.get().improved(run, choices, zoning, costToBeat, rank));
            }
        }
        return Optional.empty();
    }

    private Operation improved(Run run, Choices choices, PriceZoning firstZoning, double costToBeat, long rank) {
        if (run.scenario().wholeTrucks()) {
            return new Operation(prices, plan, Math.min(cost, TripRounding.improve(run, choices, plan, rank)), 0);
        }
        Operation best = this;
        PriceZoning zoning = firstZoning;
        for (int round = 0;
                round < MAX_REZONINGS
                        && best.zoningLoss > TOLERATED_LOSS * run.gap() * Math.abs(best.cost)
                        && best.cost - best.zoningLoss < costToBeat;
                round++) {
            zoning = zoning.refinedBy(best.prices);
            best = solve(run, choices, zoning, rank).orElse(best);
        }
        return best;
    }

    private static Optional<Operation> solve(Run run, Choices choices, PriceZoning zoning, long rank) {
        if (run.deadline().passed()) {
            return Optional.empty();
        }
        Model model = Model.build(
                new Blueprint(run.geography(), Blueprint.Form.FRACTIONAL_TRIPS, run.everyStep(), choices, zoning));
        Solution solution = LpSolver.solve(model.program(), run.deadline());
        if (!solution.found()) {
            return Optional.empty();
        }
        Plan plan = model.plan(solution);
        // Trips that are rounded up cost more than the model's fractions.
        double cost = run.scoreboard()
                .offer(plan, run.scenario().wholeTrucks() ? Double.POSITIVE_INFINITY : solution.objective(), rank);
        return Optional.of(new Operation(model.prices(solution), plan, cost, solution.objective() - cost));
    }
}
