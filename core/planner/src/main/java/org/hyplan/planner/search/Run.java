package org.hyplan.planner.search;

import org.hyplan.planner.context.Resolution;
import org.hyplan.planner.geography.Geography;
import org.hyplan.planner.lp.Deadline;
import org.hyplan.planner.lp.LpSolver;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.model.Model;
import org.hyplan.scenario.Scenario;

/** What the parts of one search share. */
public record Run(Geography geography, double gap, Deadline deadline, Scoreboard scoreboard, Workers workers) {
    Scenario scenario() {
        return geography.scenario();
    }

    Resolution everyStep() {
        return Resolution.exact(scenario().time().steps());
    }

    /** The bound that proves a plan of this cost to be within the gap, with a hair to spare for rounding. */
    double cutoffFor(double cost) {
        return Double.isFinite(cost) ? cost - 0.9999 * gap * Math.abs(cost) : cost;
    }

    /** Turns the solution of an exact model into a plan, and returns its cost. */
    double offerExact(Model model, Solution solution, long rank) {
        // Whole numbers are whole only to a tolerance, through which a little flow can leak.
        Solution clean = LpSolver.withWholeNumbersOf(solution, model.program(), deadline);
        Solution best = clean.found() ? clean : solution;
        return scoreboard.offer(model.plan(best), best.objective(), rank);
    }
}
