package org.hyplan.plan.cost;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;

/**
 * One station's part of the yearly cost.
 *
 * @param costPerYearByStage has every stage
 * @param idleCostPerYear how much of that is the station's share of assets that carry no hydrogen
 */
public record StationCost(
        String station,
        String mode,
        double demandTPerYear,
        Map<Stage, Double> costPerYearByStage,
        double idleCostPerYear) {
    public StationCost {
        costPerYearByStage = Collections.unmodifiableMap(new EnumMap<>(costPerYearByStage));
    }

    public double costPerYear() {
        return costPerYearByStage.values().stream()
                .mapToDouble(Double::doubleValue)
                .sum();
    }
}
