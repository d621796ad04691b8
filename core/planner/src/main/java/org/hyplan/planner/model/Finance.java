package org.hyplan.planner.model;

import org.hyplan.scenario.Lifetime;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Technology;

/** Turns investments and purchases into yearly costs. */
record Finance(Scenario scenario) {
    static final double KG_PER_T = 1000;
    static final double KW_PER_MW = 1000;

    /** The yearly cost of a new asset: its annuity and its upkeep. */
    double yearly(double investment, Lifetime lifetime) {
        double rate = scenario.discountRate();
        double annuity = rate == 0 ? 1 / lifetime.lifeYears() : rate / (1 - Math.pow(1 + rate, -lifetime.lifeYears()));
        return investment * (annuity + lifetime.omShare());
    }

    /** With its carbon. One kWh per kg is one MWh per tonne. */
    double boughtPerMwh() {
        Technology.Grid grid = scenario.technology().grid();
        return grid.buyPerMwh() + grid.co2TPerMwh() * scenario.carbonPricePerT();
    }
}
