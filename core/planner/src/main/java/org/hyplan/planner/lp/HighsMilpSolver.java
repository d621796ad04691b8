package org.hyplan.planner.lp;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.hyplan.planner.PlannerException;

/** HiGHS's branch and cut. */
public final class HighsMilpSolver extends MilpSolver {
    @Override
    public Solution solve(LinearProgram program, Target target, Deadline deadline, DoubleConsumer onBound) {
        return program.hasWholeNumbers()
                ? super.solve(program, target, deadline, onBound)
                : LpSolver.solve(program, deadline);
    }

    @Override
    Solution search(
            LinearProgram program,
            boolean hasLadders,
            CostScale scale,
            Target target,
            Deadline deadline,
            DoubleConsumer onBound) {
        try (Highs highs = new Highs(program, true, scale)) {
            highs.set("mip_rel_gap", target.gap());
            // Diving has found a design before any search starts, so the time is better spent on the bound.
            for (String heuristic : List.of("feasibility_jump", "rins", "rens", "root_reduced_cost")) {
                highs.set("mip_heuristic_run_" + heuristic, "false");
            }
            highs.set("presolve", hasLadders ? "off" : "choose");
            highs.setCutoff(target.cutoff());
            highs.set("mip_max_nodes", Integer.toString(target.nodes()));
            // Linear solves inside the search do not call back, but they do keep the time limit.
            highs.set("time_limit", deadline.secondsLeft() + 0.1);
            // Whatever was cut off may cost as little as the cutoff, so no bound may pass it.
            int status = highs.run(deadline, bound -> onBound.accept(Math.min(bound, target.cutoff())));

            double bound = Math.min(
                    target.cutoff(),
                    switch (status) {
                        case HighsLibrary.INFEASIBLE, HighsLibrary.UNBOUNDED_OR_INFEASIBLE -> Double.POSITIVE_INFINITY;
                        case HighsLibrary.OPTIMAL, HighsLibrary.SOLUTION_LIMIT -> highs.mipBound();
                        case HighsLibrary.TIME_LIMIT, HighsLibrary.INTERRUPT -> Double.NEGATIVE_INFINITY;
                        default -> throw new PlannerException("HiGHS ended a search with model status " + status + ".");
                    });
            return highs.hasSolution() ? highs.solution().withBound(bound) : Solution.boundOnly(bound);
        }
    }
}
