package org.hyplan.scenario;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Several investment years. Each stands for the calendar years until the next, and its yearly build limits count that
 * many times. An asset built in year v stands in year y if v ≤ y &lt; v + its life, and pays its annuity and {@code
 * omShare}, at year v's figures, in every calendar year that y stands for. The first year is not discounted.
 *
 * @param years rising calendar years
 * @param endYear the last calendar year that counts
 * @param earlierYears the scenario in each year but the last, without a roll-out of its own. All years have the same
 *     sites, assets, tiers, modes, networks, steps and discount rate, in the same order; only figures differ.
 * @param foresight how many investment years each decision sees, its own included; all of them for perfect foresight
 * @param annuitiesInAdvance whether annuities are paid at the start of each year, which divides them by 1 + the rate
 */
public record Rollout(
        List<Integer> years, int endYear, List<Scenario> earlierYears, int foresight, boolean annuitiesInAdvance) {
    public Rollout {
        years = List.copyOf(years);
        earlierYears = List.copyOf(earlierYears);
    }

    /** How many calendar years the investment year at this index stands for. */
    public int span(int index) {
        return (index + 1 < years.size() ? years.get(index + 1) : endYear + 1) - years.get(index);
    }

    /** The present value of 1 paid in the investment year at this index. */
    public double discount(int index, double rate) {
        return Math.pow(1 + rate, years.get(0) - years.get(index));
    }

    /** The present value of 1 paid in every calendar year that the investment year at this index stands for. */
    public double weight(int index, double rate) {
        return discount(index, rate)
                * IntStream.range(0, span(index))
                        .mapToDouble(k -> Math.pow(1 + rate, -k))
                        .sum();
    }

    /** Net present cost over this is the levelised cost a year. */
    public double totalWeight(double rate) {
        return IntStream.range(0, years.size())
                .mapToDouble(i -> weight(i, rate))
                .sum();
    }
}
