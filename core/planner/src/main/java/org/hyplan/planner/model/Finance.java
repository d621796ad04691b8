package org.hyplan.planner.model;

import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Technology;

/** The price of what plants, hubs and stations buy. */
record Finance(Scenario scenario) {
    static final double KG_PER_T = 1000;
    static final double KW_PER_MW = 1000;

    /** With its carbon. One kWh per kg is one MWh per tonne. */
    double boughtPerMwh() {
        Technology.Grid grid = scenario.technology().grid();
        return grid.buyPerMwh() + grid.co2TPerMwh() * scenario.carbonPricePerT();
    }
}
