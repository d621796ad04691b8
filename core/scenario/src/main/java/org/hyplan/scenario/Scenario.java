package org.hyplan.scenario;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hyplan.geo.Network;

/**
 * A planning problem with its files read, its defaults filled in and its sites attached to the networks.
 *
 * @param currency a label only: all money is in this one currency
 * @param modes the delivery modes that are switched on; at most one is a pipeline
 * @param roads where trucks may drive
 * @param corridors where pipelines may be laid
 * @param pipelineRules by index into the corridors' edges; other edges follow {@link PipelineRule#OPEN}
 * @param wholeTrucks whether the trips of a step, and the fleets, are whole numbers
 * @param stationStores whether a station's one-day buffer carries hydrogen from step to step
 */
public record Scenario(
        String name,
        String currency,
        TimeGrid time,
        double discountRate,
        double carbonPricePerT,
        Technology technology,
        List<Mode> modes,
        List<Plant> plants,
        List<Hub> hubs,
        List<Station> stations,
        Network roads,
        Network corridors,
        Map<Integer, PipelineRule> pipelineRules,
        boolean wholeTrucks,
        boolean stationStores) {
    public Scenario {
        modes = List.copyOf(modes);
        plants = List.copyOf(plants);
        hubs = List.copyOf(hubs);
        stations = List.copyOf(stations);
        pipelineRules = Collections.unmodifiableMap(new TreeMap<>(pipelineRules));
    }

    public Optional<Mode> mode(String modeName) {
        return modes.stream().filter(mode -> mode.name().equals(modeName)).findFirst();
    }

    public PipelineRule pipelineRule(int corridorEdge) {
        return pipelineRules.getOrDefault(corridorEdge, PipelineRule.OPEN);
    }

    public double demandTPerYear() {
        return stations.stream()
                .mapToDouble(station -> time.yearly(station.demandTPerDay()))
                .sum();
    }
}
