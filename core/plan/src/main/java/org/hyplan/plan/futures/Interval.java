package org.hyplan.plan.futures;

import org.hyplan.plan.Progress;

/**
 * A yearly amount that searches with gaps have enclosed. An end is infinite where nothing is proven.
 *
 * @param estimate what the plans that were found give
 */
public record Interval(double estimate, double atLeast, double atMost) {
    public static final Interval UNKNOWN = new Interval(Double.NaN, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** The least cost of what has no plan. */
    public static final Interval INFINITE =
            new Interval(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** The least cost, as far as a search has come. */
    public static Interval of(Progress end) {
        return new Interval(
                Double.isFinite(end.costPerYear()) ? end.costPerYear() : Double.NaN,
                end.lowerBoundPerYear(),
                end.costPerYear());
    }

    /** For a least cost: whether it is proven that there is no plan. */
    public boolean isInfinite() {
        return atLeast == Double.POSITIVE_INFINITY;
    }

    /** How much more this least cost is than one that cannot be higher. */
    Interval above(Interval lower) {
        return new Interval(
                Math.max(0, estimate - lower.estimate),
                Math.max(0, atLeast - lower.atMost),
                Math.max(0, atMost - lower.atLeast));
    }
}
