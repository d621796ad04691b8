package org.hyplan.planner.search;

import java.util.Set;
import org.hyplan.planner.context.Blueprint;
import org.hyplan.planner.context.Resolution;
import org.hyplan.planner.geography.CorridorSketch;
import org.hyplan.planner.geography.Geography;
import org.hyplan.planner.lp.Deadline;
import org.hyplan.planner.lp.HighsMilpSolver;
import org.hyplan.planner.lp.LpSolver;
import org.hyplan.planner.lp.MilpSolver;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.model.Model;
import org.hyplan.planner.pipe.CorridorForest;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.definition.AnalysisMark;

/** What the parts of one search share. */
public record Run(Geography geography, double gap, Deadline deadline, Incumbent incumbent, Workers workers) {
    /** Of the requested gap, if all sites were piped. Few plans pipe even half of them. */
    private static final double SKETCH_GAP_SHARE = 0.4;

    private static final CorridorSketch.Detail SKETCH_DETAIL = new CorridorSketch.Detail(150, 1000);

    Scenario scenario() {
        return geography.scenario();
    }

    /** Of the coarsest model. An energy system or several futures make it large enough for the interior point method. */
    boolean startsFastestBySimplex() {
        return scenario().system().nodes().isEmpty() && geography.horizon().futures() == null;
    }

    Resolution everyStep() {
        return Resolution.exact(scenario().time().steps());
    }

    /** The corridor segments outside their minimum spanning tree. */
    Set<Integer> offTree() {
        return CorridorForest.cuts(
                geography.year(geography.horizon().size() - 1).corridors().segments());
    }

    /** What to take bounds from: a sketch of meshed corridors, if there is a plan to tell how rough it may be. */
    Geography sketch() {
        double cost = Math.abs(incumbent.cost());
        return Double.isFinite(cost)
                ? geography.sketched(offTree(), SKETCH_GAP_SHARE * gap * cost, SKETCH_DETAIL)
                : geography;
    }

    /**
     * The bound that proves a plan of this cost to be within the gap, with a hair to spare for rounding. With a budget, a plan
     * within it needs no bound, and a bound beyond it is enough.
     */
    double cutoffFor(double cost) {
        if (!Double.isFinite(cost)) {
            return cost;
        }
        double budget =
                AnalysisMark.budgetPerYear(geography.horizon().components(0).parameters());
        double withinGap = cost - 0.9999 * gap * Math.abs(cost);
        if (Double.isNaN(budget)) {
            return withinGap;
        }
        return cost <= budget
                ? Double.NEGATIVE_INFINITY
                : Math.min(withinGap, budget + 10 * Incumbent.TOLERANCE * Math.abs(budget));
    }

    /** Turns the solution of an exact model into a plan, and returns its cost. */
    double offerExact(Model model, Solution solution, long rank) {
        // Whole numbers are whole only to a tolerance, through which a little flow can leak.
        Solution clean = LpSolver.withWholeNumbersOf(solution, model.program(), deadline);
        Solution best = clean.found() ? clean : solution;
        Model.Sized sized = model.sized(best);
        double cost = offer(sized, best.objective(), rank);
        Blueprint stated = model.blueprint();
        // Its flows may lie beyond what its pipes can carry.
        Blueprint safer = stated.pressures() == Blueprint.Pressures.RELAXED && cutoffFor(cost) > best.objective()
                ? stated.with(Blueprint.Pressures.RESTRICTED)
                : stated.pressures() == Blueprint.Pressures.IGNORED && Double.isInfinite(sized.sizingCost())
                        ? stated.with(Blueprint.Pressures.DERATED)
                        : stated;
        if (safer.pressures() != stated.pressures()) {
            Model cautious = Model.build(safer);
            Solution found = new HighsMilpSolver()
                    .solve(cautious.program(), MilpSolver.Target.gap(gap / 10), deadline, bound -> {});
            return found.found() ? Math.min(cost, offerExact(cautious, found, rank)) : cost;
        }
        return cost;
    }

    /** @param objective what the model says that it costs, before its pipes were sized */
    double offer(Model.Sized sized, double objective, long rank) {
        return Double.isInfinite(sized.sizingCost())
                ? Double.POSITIVE_INFINITY
                : incumbent.offer(sized.plan(), sized.sizingCost() == 0 ? objective : Double.POSITIVE_INFINITY, rank);
    }
}
