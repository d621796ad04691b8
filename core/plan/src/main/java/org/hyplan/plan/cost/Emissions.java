package org.hyplan.plan.cost;

/**
 * The CO2 of running a plan. Sold power earns no credit.
 *
 * @param systemTPerYear that of the energy system's units
 */
public record Emissions(
        double reformingTPerYear, double boughtPowerTPerYear, double drivingTPerYear, double systemTPerYear) {
    public double totalTPerYear() {
        return pricedTPerYear() + drivingTPerYear;
    }

    /** What pays the carbon price and counts against a cap. */
    public double pricedTPerYear() {
        return reformingTPerYear + boughtPowerTPerYear + systemTPerYear;
    }
}
