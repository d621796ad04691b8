package org.hyplan.planner.search;

import java.util.List;
import org.hyplan.planner.context.Blueprint;
import org.hyplan.planner.lp.MilpSolver;
import org.hyplan.planner.lp.ScipSolver;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.model.Model;

/** Hands the plain formulation whole to SCIP. */
public final class PlainSearch {
    private PlainSearch() {}

    public static void solve(Run run) {
        run.workers().runAll(List.of(() -> {
            Model model = Model.build(Blueprint.exact(run.geography(), Blueprint.Form.PLAIN));
            Solution solution = new ScipSolver()
                    .solve(model.program(), MilpSolver.Target.gap(run.gap()), run.deadline(), bound -> {});
            if (solution.found()) {
                run.offerExact(model, solution, 0);
            }
            run.incumbent().raiseBound(solution.bound());
        }));
    }
}
