package org.hyplan.planner.barrier;

import java.util.Arrays;

/**
 * Minimise cᵀx + offset, subject to Ax ≤ b and x ≥ 0. It has one unknown for each column, its value x, and then one for
 * each row, its multiplier λ ≥ 0.
 *
 * @param matrix [0 Aᵀ; A 0]
 * @param constants c, and then b
 * @param free which unknowns may have either sign: those of free columns and of equations
 * @param ids for each unknown, a number that is the same in every form of one programme
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record StandardForm(SparseMatrix matrix, int columns, double[] constants, boolean[] free, double offset, int[] ids) {
    private static final int SCALING_PASSES = 4;

    /** Factors for the rows and columns that bring the entries near 1. They are powers of two, and so round nothing. */
    double[] scales() {
        double[] exponents = new double[matrix.size()];
        for (int pass = 0; pass < SCALING_PASSES; pass++) {
            for (int i = matrix.size() - 1; i >= 0; i--) {
                double sum = 0;
                for (int at = matrix.start()[i]; at < matrix.start()[i + 1]; at++) {
                    sum += Math.getExponent(matrix.value()[at] * Math.sqrt(2)) + exponents[matrix.index()[at]];
                }
                exponents[i] = -sum / Math.max(1, matrix.length(i));
            }
        }
        Arrays.setAll(exponents, i -> Math.scalb(1.0, (int) Math.rint(exponents[i])));
        return exponents;
    }
}
