package org.hyplan.planner.barrier;

import org.hyplan.planner.lp.Deadline;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.lp.Variable;

/**
 * Solves a programme without its integrality, again and again with other bounds or further rows. It suits a region with
 * thousands of stations, which are each tied to only a few plants. Its solutions lie in the interior, and are not exact.
 */
public final class BarrierSolver {

    private final LinearProgram program;
    private final Deadline deadline;
    private final double precision;
    private final double[] lower;
    private final double[] upper;
    private Indexed indexed;

    /** @param precision the share of the cost by which a solution may miss the optimum */
    public BarrierSolver(LinearProgram program, Deadline deadline, double precision) {
        this.program = program;
        this.deadline = deadline;
        this.precision = precision;
        indexed = Indexed.of(program);
        lower = indexed.lower();
        upper = indexed.upper();
    }

    public void fix(Variable variable, double value) {
        lower[variable.index()] = value;
        upper[variable.index()] = value;
    }

    /** Returns what takes back all that is fixed from now on. */
    public Runnable wayBack() {
        double[] lowerNow = lower.clone();
        double[] upperNow = upper.clone();

        return () -> {
            System.arraycopy(lowerNow, 0, lower, 0, lower.length);
            System.arraycopy(upperNow, 0, upper, 0, upper.length);
        };
    }

    /** Calls the separators once, and returns whether they added rows. */
    public boolean addCuts(Solution solution) {
        int rows = program.rowCount();
        program.cutOff(solution);
        indexed = program.rowCount() > rows ? Indexed.of(program) : indexed;
        return program.rowCount() > rows;
    }

    /** Finds nothing once its bound passes the cutoff, when time is up, or when the method fails. The bound holds in any case. */
    public Solution solveUpTo(double cutoff) {

        Relaxation relaxation = Relaxation.of(indexed, lower, upper, null).orElse(null);
        if (relaxation == null) {
            return Solution.boundOnly(
                    new Presolve(indexed, lower, upper).isInfeasible()
                            ? Double.POSITIVE_INFINITY
                            : Double.NEGATIVE_INFINITY);
        }

        while (!relaxation.hasEnded()
                && !relaxation.isWithin(precision)
                && relaxation.bound() < cutoff
                && !deadline.passed()) {
            relaxation.iterate();
        }

        if (!relaxation.isWithin(10 * precision) || relaxation.bound() >= cutoff) {
            return Solution.boundOnly(relaxation.bound());
        }

        return Solution.withoutDuals(relaxation.values().orElseThrow(), relaxation.cost(), relaxation.bound())
                .withRowDuals(relaxation.duals().orElseThrow());
    }
}
