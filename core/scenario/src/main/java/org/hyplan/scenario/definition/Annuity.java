package org.hyplan.scenario.definition;

/** Spreads an investment over its life. */
public final class Annuity {
    private Annuity() {}

    /** The share of it that is paid at the end of each year. */
    public static double share(double discountRate, double lifeYears) {
        return discountRate == 0 ? 1 / lifeYears : discountRate / (1 - Math.pow(1 + discountRate, -lifeYears));
    }
}
