package org.hyplan.planner.lp;

import java.util.Arrays;

/**
 * A lower bound from any row duals y, by weak duality: Σ y × the row's limit + Σ (c − Aᵀy) × the column's cheaper bound.
 * A solver's primal objective is no bound, since it stops while reduced costs still have the wrong sign by a tolerance.
 * Here each such column is charged for all the way that it could move.
 */
public final class DualBound {
    /** A column is taken to move at most this many times the solution's largest value, as many have no bound. */
    public static final double REACH = 100;

    /** Of the terms of a reduced cost: what rounding alone leaves. */
    private static final double ROUNDING = 1e-13;

    /** The limits as the solver has them now, which may not be the programme's. */
    static final class Ranges {
        double[] lower = {};
        double[] upper = {};

        void resize(int size) {
            lower = Arrays.copyOf(lower, size);
            upper = Arrays.copyOf(upper, size);
        }

        void set(int index, double least, double most) {
            lower[index] = least;
            upper[index] = most;
        }
    }

    private DualBound() {}

    /** For values and duals from any source, with these bounds in place of the programme's own. */
    public static double of(LinearProgram program, double[] lower, double[] upper, Solution solution) {
        Ranges columns = new Ranges();
        columns.lower = lower;
        columns.upper = upper;
        Ranges rows = new Ranges();
        rows.lower = program.rows().stream().mapToDouble(row -> row.lower).toArray();
        rows.upper = program.rows().stream().mapToDouble(row -> row.upper).toArray();
        return of(program, CostScale.none(program), columns, rows, solution);
    }

    static double of(LinearProgram program, CostScale costs, Ranges columns, Ranges rows, Solution solution) {
        int count = program.columnCount();
        double[] reduced = new double[count];
        double[] terms = new double[count];
        double largest = 1;
        for (int column = 0; column < count; column++) {
            reduced[column] = costs.cost(column);
            terms[column] = Math.abs(reduced[column]);
            largest = Math.max(largest, Math.abs(solution.value(column)));
        }
        double bound = costs.constant();
        for (int index = 0; index < rows.lower.length; index++) {
            double dual = solution.dual(index);
            double limit = dual > 0 ? rows.lower[index] : rows.upper[index];
            // A dual of the wrong sign counts as 0.
            if (dual != 0 && Double.isFinite(limit)) {
                // A bound of 0 must not fall short of a plan of 0 by rounding alone.
                bound += dual * limit + ROUNDING * Math.abs(dual * limit);
                LinearProgram.Row row = program.rows().get(index);
                for (int term = 0; term < row.columns.length; term++) {
                    reduced[row.columns[term]] -= dual * row.factors[term];
                    terms[row.columns[term]] += Math.abs(dual * row.factors[term]);
                }
            }
        }
        for (int column = 0; column < count; column++) {
            double value = solution.value(column);
            double reach = Math.abs(reduced[column]) <= ROUNDING * terms[column] ? 0 : REACH * largest;
            bound += reduced[column]
                    * (reduced[column] > 0
                            ? Math.max(columns.lower[column], value - reach)
                            : Math.min(columns.upper[column], value + reach));
        }
        return bound;
    }
}
