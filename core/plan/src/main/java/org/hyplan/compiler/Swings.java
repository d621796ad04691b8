package org.hyplan.compiler;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.TimeGrid;
import org.hyplan.scenario.definition.Samples;

/** How unevenly an electrolyser runs inside a step. */
final class Swings {
    private Swings() {}

    /**
     * For each step, the storage that turns an output of this hourly shape into a level one, in days of its mean: how far
     * the running sum of its departures from the mean swings.
     */
    static Series days(Samples profile, DoubleUnaryOperator shape, TimeGrid time) {
        return Series.of(time.steps(), step -> {
            double[] output = profile.in(step).stream().map(shape).toArray();
            double mean = Arrays.stream(output).average().orElse(0);
            double level = 0;
            double highest = 0;
            double lowest = 0;
            for (double rate : output) {
                level += rate - mean;
                highest = Math.max(highest, level);
                lowest = Math.min(lowest, level);
            }
            boolean everyHour = Math.abs(output.length - 24 * time.days(step)) <= 1;
            double spanDays = everyHour ? time.days(step) : Math.min(1, time.days(step));
            return mean > 0 ? (highest - lowest) / mean * spanDays / output.length : 0;
        });
    }

    /** 1 in the cheapest share of each step's hours, and 0 in the others. A larger share includes a smaller. */
    static Samples cheapest(Samples prices, double share) {
        return new Samples(prices.byStep().stream()
                .map(hours -> {
                    double[] on = new double[hours.size()];
                    IntStream.range(0, on.length)
                            .boxed()
                            .sorted(Comparator.comparingDouble(hours::get))
                            .limit((long) Math.ceil(share * on.length))
                            .forEach(hour -> on[hour] = 1);
                    return Series.of(on);
                })
                .toList());
    }

    static double meanWhere(Series values, Series on) {
        return IntStream.range(0, values.size())
                .filter(hour -> on.get(hour) > 0)
                .mapToDouble(values::get)
                .average()
                .orElseThrow();
    }
}
