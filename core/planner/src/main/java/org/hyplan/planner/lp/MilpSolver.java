package org.hyplan.planner.lp;

import java.util.function.DoubleConsumer;

/** Branch and bound on a program as it stands; its separators are not called. */
public interface MilpSolver {
    /**
     * When to end a search. All three are counted in work, not time, so that a search can be repeated exactly.
     *
     * @param cutoff solutions at or above this cost are of no interest
     */
    record Target(double gap, double cutoff, int nodes) {
        public static Target gap(double gap) {
            return new Target(gap, Double.POSITIVE_INFINITY, Integer.MAX_VALUE);
        }
    }

    /** @param onBound told of better bounds along the way, by solvers that can */
    Solution solve(LinearProgram program, Target target, Deadline deadline, DoubleConsumer onBound);
}
