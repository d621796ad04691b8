package org.hyplan.planner.lp;

import java.util.function.DoubleConsumer;

/** Branch and bound on a program as it stands; its separators are not called. It must have no {@link Ray}, on which
 * solvers hang, or call it infeasible. */
public abstract class MilpSolver {
    /** Past the first, a factor on a yes or no is split at once. Past the second, once a solution has leaked through one. */
    private static final double LARGEST_FACTOR = 1e5;

    private static final double LARGEST_FACTOR_AFTER_LEAK = 30;

    /**
     * When to end a search. All three are counted in work, not time, so that a search can be repeated exactly.
     *
     * @param cutoff solutions at or above this cost are of no interest
     */
    public record Target(double gap, double cutoff, int nodes) {
        public static Target gap(double gap) {
            return new Target(gap, Double.POSITIVE_INFINITY, Integer.MAX_VALUE);
        }
    }

    /**
     * @param onBound told of better bounds along the way, by solvers that can
     *
     */
    public Solution solve(LinearProgram program, Target target, Deadline deadline, DoubleConsumer onBound) {
        CostScale scale = CostScale.of(program);
        double largest = LARGEST_FACTOR;
        while (true) {
            LinearProgram posed = BigM.withLadders(program, largest);
            Solution solution =
                    search(posed, posed.columnCount() > program.columnCount(), scale, target, deadline, onBound);
            if (!solution.found() || deadline.passed()) {
                return solution;
            }
            if (largest > LARGEST_FACTOR_AFTER_LEAK && BigM.leaks(program, solution)) {
                largest = LARGEST_FACTOR_AFTER_LEAK;
            } else if (!scale.admit(solution)) {
                return solution;
            }
        }
    }

    /** @param hasLadders whether presolve must be kept from folding them back into the large factors that they replace */
    abstract Solution search(
            LinearProgram program,
            boolean hasLadders,
            CostScale scale,
            Target target,
            Deadline deadline,
            DoubleConsumer onBound);
}
