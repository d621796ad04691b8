package org.hyplan.component;

import java.util.List;
import org.hyplan.scenario.definition.Samples;
import org.jspecify.annotations.Nullable;

/**
 * What converters share in every hour, such as the sun and an electrolyser. In each step, their uses add up to at most
 * the mean, over the step's hours, of the lowest ceiling. That is concave in the assets' sizes.
 *
 * @param ceilings each a sum of terms
 */
public record HourlyLimit(Name name, List<Use> uses, List<List<Term>> ceilings) implements Component {
    /** @param weather multiplies it, hour by hour; null for none */
    public record Term(
            LedgerKey asset,
            double tPerDayPerSize,
            @Nullable Samples weather) {
        public double perSize(int step, int hour) {
            return weather == null
                    ? tPerDayPerSize
                    : tPerDayPerSize * weather.in(step).get(hour);
        }
    }

    /** How many equally long parts of the step are told apart. */
    public int hours(int step) {
        return ceilings.stream()
                .flatMap(List::stream)
                .mapToInt(term ->
                        term.weather() == null ? 1 : term.weather().in(step).size())
                .max()
                .orElse(1);
    }
}
