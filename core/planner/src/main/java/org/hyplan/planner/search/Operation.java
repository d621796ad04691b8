package org.hyplan.planner.search;

import java.util.List;
import java.util.Optional;
import org.hyplan.plan.Plan;
import org.hyplan.planner.context.Blueprint;
import org.hyplan.planner.context.Choices;
import org.hyplan.planner.context.Prices;
import org.hyplan.planner.lp.Basis;
import org.hyplan.planner.lp.LpSolver;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.model.Model;
import org.hyplan.planner.model.WarmStart;
import org.jspecify.annotations.Nullable;

/**
 * One design, run through every step: a linear programme whose solution is a plan.
 *
 * @param cost the plan's verified yearly cost
 * @param zoningLoss what routing each station on its own saved, against routing by zones
 * @param sizingCost what standard pipes and boosters added
 */
record Operation(
        List<Prices> prices,
        Plan plan,
        double cost,
        double zoningLoss,
        double sizingCost,
        SavedSearch.Routing routing) {
    private static final int ORIGINS_OFFERED = 4;
    private static final int MAX_REZONINGS = 3;
    /** Zones would otherwise grow finer with every point of a sweep. */
    private static final int MAX_INHERITED_PRICES = 6;

    /** Zones are split while they lose more than this share of the requested gap. */
    private static final double TOLERATED_LOSS = 0.1;

    /** Empty when the design cannot meet the demand, or time is up. */
    static Optional<Operation> of(Run run, Choices choices, List<Prices> guess, double costToBeat, long rank) {
        for (int width : new int[] {ORIGINS_OFFERED, Integer.MAX_VALUE}) {
            PriceZoning zoning = new PriceZoning(run.geography().openYears(), guess, width);
            Optional<Operation> first = solve(run, choices, zoning, null, rank);
            if (first.isPresent()) {
                return Optional.of(first.get().improved(run, choices, costToBeat, rank));
            }
        }
        return Optional.empty();
    }

    /** Operates a design with the zones and the basis of a like one. */
    static Optional<Operation> like(
            Run run, Choices choices, SavedSearch.Routing routing, double costToBeat, long rank) {
        return solve(run, choices, routing.zoning(), routing.basis(), rank)
                .map(first -> first.improved(run, choices, costToBeat, rank));
    }

    /** Operates an earlier design at the new figures. If the earlier plan itself stays the best, it gets those marginal prices. */
    static Optional<Operation> again(Run run, WarmStart earlier, Optional<SavedSearch.Routing> routing, long rank) {
        Choices choices = earlier.choices();
        Optional<Operation> again = routing.filter(
                        last -> last.zoning().history().size() <= MAX_INHERITED_PRICES)
                .flatMap(last -> solve(run, choices, last.zoning(), last.basis(), rank))
                .map(first -> first.improved(run, choices, Double.POSITIVE_INFINITY, rank))
                .or(() -> of(run, choices, earlier.prices(), Double.POSITIVE_INFINITY, rank));
        again.filter(operation -> run.incumbent().holdsInheritedPlan())
                .ifPresent(operation -> run.incumbent()
                        .offerIfValid(
                                earlier.withMargins(year ->
                                        operation.plan().years().get(year).margins()),
                                rank));
        return again;
    }

    private Operation improved(Run run, Choices choices, double costToBeat, long rank) {
        if (run.scenario().wholeTrucks()) {
            return new Operation(
                    prices,
                    plan,
                    Math.min(cost, TripRounding.improve(run, choices, plan, rank)),
                    0,
                    sizingCost,
                    routing);
        }
        Operation best = this;
        PriceZoning zoning = routing.zoning();
        for (int round = 0;
                round < MAX_REZONINGS
                        && best.zoningLoss > TOLERATED_LOSS * run.gap() * Math.abs(best.cost)
                        && best.cost - best.zoningLoss < costToBeat;
                round++) {
            zoning = zoning.refinedBy(best.prices);
            best = solve(run, choices, zoning, null, rank).orElse(best);
        }
        return best;
    }

    private static Optional<Operation> solve(
            Run run, Choices choices, PriceZoning zoning, @Nullable Basis start, long rank) {
        return solve(
                run,
                new Blueprint(run.geography(), Blueprint.Form.FRACTIONAL_TRIPS, run.everyStep(), choices, zoning),
                zoning,
                start,
                rank);
    }

    private static Optional<Operation> solve(
            Run run, Blueprint blueprint, PriceZoning zoning, @Nullable Basis start, long rank) {
        if (run.deadline().passed()) {
            return Optional.empty();
        }
        Model model = Model.build(blueprint);
        Solution solution;
        Basis basis;

        try (LpSolver solver = new LpSolver(model.program(), run.deadline())) {
            if (start != null) {
                solver.startFrom(start);
            }
            solution =
                    new Dive(solver, model.decisions(), TOLERATED_LOSS * run.gap() / 10).toWholeUnits(solver.solve());
            if (!solution.found()) {
                return Optional.empty();
            }
            basis = solver.basis();
        }

        double objective = solution.objective();
        Model.Sized sized = model.sized(solution);
        if (Double.isInfinite(sized.sizingCost()) && blueprint.pressures() == Blueprint.Pressures.IGNORED) {
            return solve(run, blueprint.with(Blueprint.Pressures.DERATED), zoning, basis, rank)
                    .map(derated -> new Operation(
                            derated.prices,
                            derated.plan,
                            derated.cost,
                            derated.zoningLoss,
                            derated.cost - objective,
                            derated.routing));
        }
        // Trips that are rounded up cost more than the model's fractions.
        double cost =
                run.offer(sized, run.scenario().wholeTrucks() ? Double.POSITIVE_INFINITY : solution.objective(), rank);
        return Double.isInfinite(cost)
                ? Optional.empty()
                : Optional.of(new Operation(
                        model.prices(solution),
                        sized.plan(),
                        cost,
                        solution.objective() + sized.sizingCost() - cost,
                        sized.sizingCost(),
                        new SavedSearch.Routing(zoning, basis)));
    }
}
