package org.hyplan.plan.finance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Present values and rates of return of yearly flows. The first flow is not discounted. */
public final class Discounting {
    /** Rates are sought from -99.99% to a million percent. */
    private static final double LOWEST_GROWTH = 1e-4;

    private static final double HIGHEST_GROWTH = 1e4;
    private static final int HALVINGS = 70;

    private Discounting() {}

    public static double presentValue(double[] flows, double rate) {
        double value = 0;
        for (int year = flows.length - 1; year >= 0; year--) {
            value = value / (1 + rate) + flows[year];
        }
        return value;
    }

    /** The equal payment at the end of each year that repays 1. */
    public static double recoveryFactor(double rate, double years) {
        return rate == 0 ? 1 / years : rate / -Math.expm1(-years * Math.log1p(rate));
    }

    /** Every rate at which the present value changes its sign, rising. There may be none, or several. */
    public static List<Double> internalRates(double[] flows) {
        return zeros(flows).stream().map(growth -> growth - 1).toList();
    }

    /**
     * Dividing by a power of 1 + the rate and taking the derivative removes one change of sign from the flows. Between two
     * zeros of that derivative lies at most one of the present value, so none is missed.
     */
    private static List<Double> zeros(double[] flows) {
        int[] years = IntStream.range(0, flows.length)
                .filter(year -> flows[year] != 0)
                .toArray();
        OptionalInt turn = IntStream.range(1, years.length)
                .filter(i -> flows[years[i]] > 0 != flows[years[i - 1]] > 0)
                .findFirst();
        if (turn.isEmpty()) {
            return List.of();
        }
        double[] kept = Arrays.copyOfRange(flows, years[0], years[years.length - 1] + 1);
        double pivot = years[turn.getAsInt()] - years[0] - 0.5;
        double[] derivative = new double[kept.length];
        Arrays.setAll(derivative, year -> kept[year] * (year - pivot) / kept.length);
        List<Double> ends = new ArrayList<>(zeros(derivative));
        ends.add(HIGHEST_GROWTH);
        List<Double> zeros = new ArrayList<>();
        double low = LOWEST_GROWTH;
        for (double high : ends) {
            if (isPositive(kept, low) != isPositive(kept, high)) {
                zeros.add(zeroBetween(kept, low, high));
            }
            low = high;
        }
        return zeros;
    }

    private static double zeroBetween(double[] flows, double from, double to) {
        boolean startsPositive = isPositive(flows, from);
        double low = from;
        double high = to;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = Math.sqrt(low * high);
            if (isPositive(flows, middle) == startsPositive) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Below a rate of 0 it takes the value at the end, which has the same sign and cannot overflow. */
    private static boolean isPositive(double[] flows, double growth) {
        return (growth < 1
                        ? Arrays.stream(flows).reduce(0, (value, flow) -> value * growth + flow)
                        : presentValue(flows, growth - 1))
                > 0;
    }
}
