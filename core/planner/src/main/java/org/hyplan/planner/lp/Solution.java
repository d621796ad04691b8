package org.hyplan.planner.lp;

/** What a solver found for a program, in the program's own units. */
public final class Solution {
    private static final double[] NONE = {};

    private final double[] values;
    private final double[] rowDuals;
    private final double[] reducedCosts;
    private final double objective;
    private final double bound;

    Solution(double[] values, double[] rowDuals, double[] reducedCosts, double objective, double bound) {
        this.values = values;
        this.rowDuals = rowDuals;
        this.reducedCosts = reducedCosts;
        this.objective = objective;
        this.bound = bound;
    }

    public static Solution withoutDuals(double[] values, double objective, double bound) {
        return new Solution(values, NONE, NONE, objective, bound);
    }

    public static Solution boundOnly(double bound) {
        return withoutDuals(NONE, Double.POSITIVE_INFINITY, bound);
    }

    public boolean found() {
        return Double.isFinite(objective);
    }

    /** Infinite when nothing was found. */
    public double objective() {
        return objective;
    }

    /** No solution is cheaper: +∞ for an infeasible program, −∞ when nothing is known. */
    public double bound() {
        return bound;
    }

    /** How the objective changes when the row's limit rises by one. Only linear solves have duals. */
    public double dual(int row) {
        return rowDuals[row];
    }

    public boolean hasDuals() {
        return rowDuals.length > 0;
    }

    public double reducedCost(Variable variable) {
        return reducedCosts[variable.index()];
    }

    Solution withBound(double proven) {
        return new Solution(values, rowDuals, reducedCosts, objective, proven);
    }

    public Solution withRowDuals(double[] duals) {
        return new Solution(values, duals, reducedCosts, objective, bound);
    }

    public double value(int column) {
        return values[column];
    }
}
