package org.hyplan.scenario;

import java.util.OptionalDouble;

/** The catalogue figures that belong to no single delivery mode or plant. */
public record Technology(Grid grid, Solar solar, Electrolyser electrolyser, Tractor tractor, Driving driving) {
    public record Grid(double buyPerMwh, double sellPerMwh, double co2TPerMwh) {}

    /** @param capitalShare the part of the levelised cost that repays the investment over {@code lifeYears} */
    public record Solar(double lcoePerMwh, double capitalShare, double lifeYears) {}

    /** @param mwPerSolarMw new electrolyser per new MW of solar; empty when the planner chooses the size */
    public record Electrolyser(double capexPerKw, double kwhPerKg, OptionalDouble mwPerSolarMw, Lifetime lifetime) {}

    public record Tractor(double capex, Lifetime lifetime) {}

    /** @param co2KgPerKm reported, but not charged the carbon price: {@code costPerKm} holds fuel with its taxes */
    public record Driving(
            double kmPerHour, double driverPerHour, double costPerKm, double hoursPerDay, double co2KgPerKm) {}
}
