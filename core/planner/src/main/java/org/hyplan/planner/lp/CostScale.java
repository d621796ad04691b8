package org.hyplan.planner.lp;

import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A programme's costs as a solver gets them. Solvers' tolerances are absolute, so typical costs are brought near 10,000.
 * A cost far above those, such as 1e9 for "never", is capped. That only relaxes the programme, so bounds stay valid,
 * and {@link #admit} lifts the cap if a solution pays such a cost after all.
 */
final class CostScale {
    /** These are exponents of two, so that scaling rounds nothing. */
    private static final int TYPICAL = 13;

    private static final int CAP = 33;

    /** Costs this far above all lesser ones are outliers. */
    private static final int OUTLIER_GAP = 10;

    private static final int WIDEST_TYPICAL_RANGE = 16;
    private static final double ADMISSION_STEP = 128;

    /** The solvers' feasibility tolerance. At a capped cost, so little would still outweigh the real costs. */
    private static final double NOISE = 1e-7;

    private final double[] costs;
    private final double constant;
    private double factor = 1;
    private double cap = Double.POSITIVE_INFINITY;

    private CostScale(LinearProgram program) {
        costs = program.costs();
        constant = program.objective().constant();
    }

    static CostScale none(LinearProgram program) {
        return new CostScale(program);
    }

    static CostScale of(LinearProgram program) {
        CostScale scale = new CostScale(program);
        scale.cap = Math.scalb(1.0, CAP);
        scale.factor = Math.scalb(1.0, TYPICAL - largestTypicalExponent(scale.costs));
        for (int column = 0; column < scale.costs.length; column++) {
            // Capping a revenue would be no relaxation.
            boolean mayEarn =
                    scale.costs[column] < 0 || program.columns().get(column).lower() < 0;
            while (mayEarn && Math.abs(scale.costs[column]) * scale.factor > scale.cap) {
                scale.factor /= 2;
            }
        }
        return scale;
    }

    /** Magnitudes count once each, or a prohibitive price in each of 8,760 hours would be the typical cost. */
    private static int largestTypicalExponent(double[] costs) {
        BitSet present = new BitSet();
        for (double cost : costs) {
            if (cost != 0) {
                present.set(Math.getExponent(cost) - Double.MIN_EXPONENT + 1);
            }
        }
        int[] exponents =
                present.stream().map(bit -> bit + Double.MIN_EXPONENT - 1).toArray();
        if (exponents.length == 0) {
            return TYPICAL;
        }
        int low = (exponents.length - 1) / 3;
        int high = low;
        while (high + 1 < exponents.length
                && exponents[high + 1] - exponents[high] < OUTLIER_GAP
                && exponents[high + 1] - exponents[low] <= WIDEST_TYPICAL_RANGE) {
            high++;
        }
        return exponents[high];
    }

    double factor() {
        return factor;
    }

    double cost(int column) {
        return column < costs.length ? costs[column] : 0;
    }

    void setCost(int column, double cost) {
        costs[column] = cost;
    }

    double constant() {
        return constant;
    }

    double scaled(int column) {
        return Math.min(cost(column) * factor, cap);
    }

    /** Moves a solver's values into their bounds, and returns what they truly cost. */
    double tidy(double[] values, IntToDoubleFunction lower, IntToDoubleFunction upper) {
        double total = constant;
        for (int column = 0; column < costs.length; column++) {
            double least = lower.applyAsDouble(column);
            boolean isNoise =
                    costs[column] * factor > Math.scalb(1.0, TYPICAL + OUTLIER_GAP) && values[column] < least + NOISE;
            values[column] = isNoise ? least : Math.max(least, Math.min(upper.applyAsDouble(column), values[column]));
            total += costs[column] * values[column];
        }
        return total;
    }

    /**
     * Lowers the scale if the solution pays a capped cost, and returns whether it did. It goes in steps, as a higher cap may
     * put an end to that payment, and the typical costs must then still be large enough for the solver to see.
     */
    boolean admit(Solution solution) {
        boolean paysCapped = IntStream.range(0, costs.length)
                .anyMatch(column -> solution.value(column) != 0 && costs[column] * factor > cap);
        if (paysCapped) {
            factor /= ADMISSION_STEP;
        }
        return paysCapped;
    }
}
