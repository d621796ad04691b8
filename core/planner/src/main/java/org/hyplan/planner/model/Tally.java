package org.hyplan.planner.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.Sum;
import org.hyplan.scenario.EnergySystem;

/** What the formulations of one year add up for its policies. */
final class Tally {
    record RunningUnit(EnergySystem.Unit unit, Rate rate) {}

    /** Of reformers and bought power. */
    final Sum co2TPerYear = new Sum();
    /** What solar plants make from their own power. */
    final Sum cleanTPerYear = new Sum();

    final Sum systemStorageT = new Sum();
    final List<RunningUnit> units = new ArrayList<>();
    /** The stores of plants and hubs that have a size. */
    final Map<Asset, Linear> storeSizes = new HashMap<>();
}
