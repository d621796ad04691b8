package org.hyplan.plan;

/**
 * The state of a search at one moment.
 *
 * @param costPerYear that of the best plan so far, levelised over a roll-out's years; infinite before the first
 * @param lowerBoundPerYear no plan on the scenario's networks costs less; negative infinity before the first bound
 */
public record Progress(double seconds, double costPerYear, double lowerBoundPerYear) {
    /** (plan − bound) / |plan|, or infinity while either is missing. */
    public double gap() {
        if (!Double.isFinite(costPerYear) || !Double.isFinite(lowerBoundPerYear)) {
            return Double.POSITIVE_INFINITY;
        }
        return lowerBoundPerYear >= costPerYear ? 0 : (costPerYear - lowerBoundPerYear) / Math.abs(costPerYear);
    }
}
