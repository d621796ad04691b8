package org.hyplan.planner.lp;

import java.util.Arrays;
import org.hyplan.planner.PlannerException;

/** A linear expression that grows term by term. A variable may appear more than once. */
public final class Sum implements Linear {
    private int[] columns = new int[4];
    private double[] factors = new double[4];
    private int size;
    private double constant;

    public static Sum of(Linear first) {
        return new Sum().add(first);
    }

    public Sum add(double value) {
        constant += finite(value);
        return this;
    }

    public Sum add(Linear term) {
        return add(term, 1);
    }

    public Sum subtract(Linear term) {
        return add(term, -1);
    }

    public Sum add(Linear term, double factor) {
        if (finite(factor) == 0) {
            return this;
        }
        if (term instanceof Sum other) {
            for (int i = 0, terms = other.size; i < terms; i++) {
                append(other.columns[i], factor * other.factors[i]);
            }
            constant += factor * other.constant;
        } else {
            append(((Variable) term).index(), factor);
        }
        return this;
    }

    @Override
    public double valueIn(Solution solution) {
        double value = constant;
        for (int i = 0; i < size; i++) {
            value += factors[i] * solution.value(columns[i]);
        }
        return value;
    }

    public int size() {
        return size;
    }

    public int column(int term) {
        return columns[term];
    }

    public double factor(int term) {
        return factors[term];
    }

    public double constant() {
        return constant;
    }

    private void append(int column, double factor) {
        if (size == columns.length) {
            columns = Arrays.copyOf(columns, 2 * size);
            factors = Arrays.copyOf(factors, 2 * size);
        }
        columns[size] = column;
        factors[size++] = factor;
    }

    private static double finite(double value) {
        if (!Double.isFinite(value)) {
            throw new PlannerException("The model was given the coefficient " + value + ".");
        }
        return value;
    }
}
