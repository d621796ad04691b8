package org.hyplan.plan.finance;

import java.util.stream.IntStream;

/** The share of an investment that is written off in each year of its use. */
public final class Depreciation {
    private Depreciation() {}

    public static double[] straightLine(double lifeYears, int years) {
        return IntStream.range(0, years)
                .mapToDouble(year -> Math.max(0, Math.min(1, lifeYears - year)) / lifeYears)
                .toArray();
    }

    /** The US system, with half a year at each end: a declining balance, until a straight line gives more. */
    public static double[] macrs(double classYears, int years) {
        double rate = (classYears <= 10 ? 2 : 1.5) / classYears;
        double[] shares = new double[years];
        double left = 1;
        for (int year = 0; year < years && year <= classYears; year++) {
            shares[year] = year == 0 ? rate / 2 : left * Math.min(1, Math.max(rate, 1 / (classYears + 0.5 - year)));
            left -= shares[year];
        }
        return shares;
    }
}
