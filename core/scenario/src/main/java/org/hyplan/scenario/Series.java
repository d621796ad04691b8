package org.hyplan.scenario;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable run of numbers, usually one per step. */
public final class Series {
    private final double[] values;

    private Series(double[] values) {
        this.values = values;
    }

    public static Series of(double... values) {
        return new Series(values.clone());
    }

    public static Series of(int size, IntToDoubleFunction valueAt) {
        return new Series(IntStream.range(0, size).mapToDouble(valueAt).toArray());
    }

    public int size() {
        return values.length;
    }

    public double get(int index) {
        return values[index];
    }

    public DoubleStream stream() {
        return Arrays.stream(values);
    }

    /** The largest value, or 0 when there is none. */
    public double max() {
        return stream().max().orElse(0);
    }

    public double[] toArray() {
        return values.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Series series && Arrays.equals(values, series.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }

    /** The value at a step, where a series of one value holds for every step. */
    public double at(int step) {
        return values[values.length == 1 ? 0 : step];
    }
}
