package org.hyplan.plan.cost;

import org.hyplan.scenario.Scenario;

/** Turns a whole scenario's yearly figures into figures per kg of its hydrogen, where that means something. */
public final class PerKg {
    private PerKg() {}

    /** Not with a demand for power: the cost of a whole power system would pass for that of the hydrogen. */
    public static boolean applies(Scenario scenario) {
        return scenario.demandTPerYear() > 0 && !demandsPower(scenario);
    }

    /** NaN where it does not apply. */
    public static double of(double perYear, Scenario scenario) {
        return applies(scenario) ? perYear / (1000 * scenario.demandTPerYear()) : Double.NaN;
    }

    private static boolean demandsPower(Scenario scenario) {
        return scenario.years().stream()
                .flatMap(year -> year.system().demands().stream())
                .anyMatch(demand -> demand.carrier().isPower() && demand.rate().max() > 0);
    }
}
