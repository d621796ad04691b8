package org.hyplan.plan.footprint;

/**
 * What a year's hydrogen carries at one place.
 *
 * @param matchedShare of the hydrogen, as it was made
 * @param ruleCo2T with matched power at nothing, and unmatched power at the rule's figure
 */
public record Footprint(double tonnes, double matchedShare, double co2T, double ruleCo2T) {
    public double co2KgPerKg() {
        return co2T / tonnes;
    }

    public double ruleCo2KgPerKg() {
        return ruleCo2T / tonnes;
    }
}
