package org.hyplan.planner.barrier;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hyplan.planner.lp.Deadline;
import org.hyplan.planner.lp.DualBound;
import org.hyplan.planner.lp.HighsMilpSolver;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.MilpSolver;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.lp.Sum;
import org.hyplan.planner.lp.Variable;

/**
 * Chooses whole numbers, after Duran and Grossmann. Its master problem has the design with its own rows, and for the
 * operation a plane from the duals of each relaxation so far. No plane lies above the operation's cost, so the master's
 * optimum is a bound.
 */
final class OuterApproximation {
    /** The operation's cost is counted in this share of the whole, so that it is of the size of the other columns. */
    private static final double COST_UNIT_SHARE = 1e-4;

    /** The solver drops a smaller factor. */
    private static final double LEAST_SLOPE = 1e-9;

    /** In multiples of the whole cost: what a design that cannot be operated is made to seem dearer by. */
    private static final double STEEPNESS = 100;

    private final Indexed indexed;
    private final int[] design;
    private final int[] designRows;
    private final double[] relaxed;
    private final double[] relaxedDuals;
    private final LinearProgram master = new LinearProgram();
    private final Variable operation;
    private final double costUnit;

    /** @param relaxed with {@code relaxedDuals}, the optimum without whole numbers */
    OuterApproximation(Indexed indexed, int[] design, double[] relaxed, double[] relaxedDuals) {
        this.relaxed = relaxed;
        this.relaxedDuals = relaxedDuals;
        this.indexed = indexed;
        this.design = design;
        designRows = IntStream.range(0, indexed.byRow().size())
                .filter(row ->
                        indexed.byRow().indices(row).allMatch(column -> Arrays.binarySearch(design, column) >= 0))
                .toArray();
        // The planes leave directions of no cost, which rounding could tilt. A dual bound assumes the same reach.
        double reach = DualBound.REACH
                * DoubleStream.concat(
                                Arrays.stream(relaxed).map(Math::abs),
                                Arrays.stream(designRows).mapToDouble(this::largestForced))
                        .reduce(1, Math::max);
        for (int index : design) {
            LinearProgram.Column column = indexed.column(index);
            Variable variable = column.integer()
                    ? master.integer("", column.lower(), column.upper())
                    : master.variable("", Math.max(column.lower(), -reach), Math.min(column.upper(), reach));
            master.objective().add(variable, indexed.costs()[index]);
        }
        costUnit = COST_UNIT_SHARE * Math.max(1, Math.abs(indexed.costOf(relaxed)));
        operation = master.variable("", -LinearProgram.UNLIMITED, LinearProgram.UNLIMITED);
        master.objective().add(operation, costUnit);
        for (int index : designRows) {
            LinearProgram.Row row = indexed.program().rows().get(index);
            Sum terms = new Sum();
            for (int term = 0; term < row.columns.length; term++) {
                terms.add(new Variable(Arrays.binarySearch(design, row.columns[term])), row.factors[term]);
            }
            master.addLike(row, terms, row.upper);
        }
        addPlane(relaxed, relaxedDuals);
    }

    /** How large a yes can force another column of the row to be, as a least size does. The relaxation may stay far below. */
    private double largestForced(int index) {
        LinearProgram.Row row = indexed.program().rows().get(index);
        double push = 0;
        double leastFactor = Double.POSITIVE_INFINITY;
        for (int term = 0; term < row.columns.length; term++) {
            if (!indexed.isInteger(row.columns[term])) {
                leastFactor = Math.min(leastFactor, Math.abs(row.factors[term]));
            } else if (row.factors[term] > 0 || row.lower == row.upper) {
                push += Math.abs(row.factors[term]);
            }
        }
        return push / leastFactor;
    }

    /** A steep plane, against designs that cannot be operated. Like any duals, these give a valid one. */
    void addRay(double[] ray) {
        double rise = STEEPNESS * costUnit / COST_UNIT_SHARE;
        addPlane(
                relaxed,
                IntStream.range(0, ray.length)
                        .mapToDouble(row -> relaxedDuals[row] + rise * ray[row])
                        .toArray());
    }

    /** @param values near which the duals were found */
    void addPlane(double[] values, double[] allDuals) {
        double[] duals = allDuals.clone();
        Arrays.stream(designRows).forEach(row -> duals[row] = 0);
        double[] lower = indexed.lower();
        double[] upper = indexed.upper();
        Sum plane = new Sum();
        for (int i = 0; i < design.length; i++) {
            lower[design[i]] = 0;
            upper[design[i]] = 0;
            double slope = -indexed.byColumn().dot(design[i], duals) / costUnit;
            if (Math.abs(slope) > LEAST_SLOPE) {
                plane.add(new Variable(i), slope);
            } else {
                plane.add(slope * values[design[i]]);
            }
        }
        master.atMost("", plane.add(indexed.bound(lower, upper, values, duals) / costUnit), operation);
    }

    /** Rules out these whole numbers, if all are yes or no. Returns whether it did. */
    boolean exclude(double[] values) {
        Sum changes = new Sum();
        for (int i = 0; i < design.length; i++) {
            LinearProgram.Column column = indexed.column(design[i]);
            if (column.integer() && (column.lower() < 0 || column.upper() > 1)) {
                return false;
            } else if (column.integer()) {
                boolean chosen = values[design[i]] > 0.5;
                changes.add(new Variable(i), chosen ? -1 : 1).add(chosen ? 1 : 0);
            }
        }
        master.atMost("", Linear.constant(1), changes);
        return true;
    }

    /** The cheapest design by the planes, in the programme's columns. Its bound holds for all that is not excluded. */
    Solution propose(double gap, Deadline deadline) {
        Solution best = new HighsMilpSolver().solve(master, MilpSolver.Target.gap(gap), deadline, bound -> {});
        double[] values = new double[indexed.costs().length];
        for (int i = 0; best.found() && i < design.length; i++) {
            values[design[i]] = best.value(i);
        }
        return Solution.withoutDuals(values, best.objective(), best.bound());
    }
}
