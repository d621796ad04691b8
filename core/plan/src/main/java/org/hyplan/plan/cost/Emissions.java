package org.hyplan.plan.cost;

/** The CO2 of running a plan. Sold power earns no credit. */
public record Emissions(double reformingTPerYear, double boughtPowerTPerYear, double drivingTPerYear) {
    public double totalTPerYear() {
        return reformingTPerYear + boughtPowerTPerYear + drivingTPerYear;
    }
}
