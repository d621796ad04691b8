package org.hyplan.scenario;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.geo.Network;
import org.jspecify.annotations.Nullable;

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
 * @param system the power system and the pathways; a scenario has this, or plants and stations, or both
 * @param rollout null for a single year. Otherwise this scenario's figures are those of the last investment year.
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
        boolean stationStores,
        EnergySystem system,
        Policy policy,
        @Nullable Rollout rollout) {
    /** One year of plants and stations, without an energy system or policies. */
    public Scenario(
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
        this(
                name,
                currency,
                time,
                discountRate,
                carbonPricePerT,
                technology,
                modes,
                plants,
                hubs,
                stations,
                roads,
                corridors,
                pipelineRules,
                wholeTrucks,
                stationStores,
                EnergySystem.NONE,
                Policy.NONE,
                null);
    }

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

    public Scenario with(EnergySystem newSystem, Policy newPolicy, @Nullable Rollout newRollout) {
        return new Scenario(
                name,
                currency,
                time,
                discountRate,
                carbonPricePerT,
                technology,
                modes,
                plants,
                hubs,
                stations,
                roads,
                corridors,
                pipelineRules,
                wholeTrucks,
                stationStores,
                newSystem,
                newPolicy,
                newRollout);
    }

    /** The scenario in each investment year, without the roll-out; only this one when there is none. */
    public List<Scenario> years() {
        return rollout == null
                ? List.of(this)
                : Stream.concat(rollout.earlierYears().stream(), Stream.of(with(system, policy, null)))
                        .toList();
    }

    /** For hydrogen, at stations and nodes. In a roll-out, the mean over the years, weighted as their costs are. */
    public double demandTPerYear() {
        Rollout horizon = rollout;
        if (horizon != null) {
            List<Scenario> years = years();
            return IntStream.range(0, years.size())
                            .mapToDouble(i -> horizon.weight(i, discountRate)
                                    * years.get(i).demandTPerYear())
                            .sum()
                    / horizon.totalWeight(discountRate);
        }
        return Stream.concat(
                        stations.stream().map(Station::demandTPerDay),
                        system.demands().stream()
                                .filter(demand -> !demand.carrier().isPower())
                                .map(EnergySystem.Demand::rate))
                .mapToDouble(time::yearly)
                .sum();
    }
}
