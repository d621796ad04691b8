package org.hyplan.scenario;

import java.util.List;
import java.util.OptionalDouble;

/**
 * How large an asset of the energy system is, may be, and what that costs. All figures are in the asset's own unit.
 * The size is what exists, less what is retired, plus what stands of each tier.
 *
 * @param existing pays {@code upkeepPerUnit}, and the first tier's {@code omShare} on its {@code capexPerUnit}, unless retired
 * @param max may be infinite
 * @param maxNewPerYear of all tiers together; may be infinite
 * @param upkeepPerUnit a year, on the whole size
 * @param retirePerUnit a year, on all that has been retired; empty when nothing may be
 * @param tiers the ways to add size, each independent of the others; none when it cannot grow
 */
public record Sizing(
        double existing,
        double min,
        double max,
        double maxNewPerYear,
        double upkeepPerUnit,
        OptionalDouble retirePerUnit,
        List<Tier> tiers) {
    public Sizing {
        tiers = List.copyOf(tiers);
    }

    /**
     * Building a size x at once is an investment of capexPerUnit × x + the curve at x.
     *
     * @param max the most that may stand of this tier; may be infinite
     * @param annuityPerUnit a further investment that is given as a yearly payment, and pays no {@code omShare}
     * @param capexCurve empty, or two or more points by rising size, joined by straight lines. Then x is 0, at no
     *     cost, or lies between the first point and the last. A first point at size 0 is a fixed charge.
     * @param lifetime only a roll-out may have an infinite life: the investment is then paid in full when it is made
     */
    public record Tier(
            double max, double capexPerUnit, double annuityPerUnit, List<Point> capexCurve, Lifetime lifetime) {
        public Tier {
            capexCurve = List.copyOf(capexCurve);
        }
    }

    public record Point(double size, double capex) {}
}
