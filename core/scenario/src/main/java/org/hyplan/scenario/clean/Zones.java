package org.hyplan.scenario.clean;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.definition.Parameters;
import org.hyplan.scenario.definition.Samples;

/** Sorts a year's electrolysers and renewables into zones. */
final class Zones {
    private static final Pattern WIND_OR_SOLAR =
            Pattern.compile("wind|solar|(?<![a-z])pv(?![a-z])", Pattern.CASE_INSENSITIVE);

    private final Scenario year;
    private final Parameters parameters;
    private final Parameters.Values stated;
    private final PowerGrids grids;
    private final Map<String, String> listedIn = new HashMap<>();

    Zones(Scenario year, Parameters parameters) {
        this.year = year;
        this.parameters = parameters;
        stated = CleanRule.stated(parameters);
        grids = new PowerGrids(year.system());
        stated.items("zones").forEach(zone -> stated.texts(zone).forEach(place -> listedIn.put(place, zone)));
    }

    /** Those that have an electrolyser. */
    List<Zone> of(List<Producer> producers) {
        Map<String, List<Producer>> byZone = producers.stream()
                .filter(Producer::canBeMatched)
                .collect(Collectors.groupingBy(
                        each -> zoneOf(each.place(), each.isPlant()), LinkedHashMap::new, Collectors.toList()));
        return byZone.entrySet().stream()
                .map(zone -> zone(zone.getKey(), zone.getValue()))
                .toList();
    }

    private Zone zone(String zone, List<Producer> electrolysers) {
        List<EnergySystem.Unit> supplies = grids.supplies().stream()
                .filter(unit -> zoneOf(unit.node(), false).equals(zone))
                .toList();
        List<EnergySystem.Unit> generators =
                supplies.stream().filter(this::counts).toList();
        return new Zone(
                electrolysers,
                electrolysers.stream()
                        .filter(Producer::hasFarms)
                        .map(Producer::id)
                        .toList(),
                generators,
                year.system().stores().stream()
                        .filter(store -> !generators.isEmpty()
                                && counts(store)
                                && zoneOf(store.node(), false).equals(zone))
                        .toList(),
                cheapSteps(electrolysers, supplies));
    }

    private String zoneOf(String place, boolean isPlant) {
        return listedIn.getOrDefault(place, isPlant ? "plant " + place : "grid " + grids.gridOf(place));
    }

    /** Both presets ask for new generators. A unit that is partly old cannot be told apart, so none of it counts. */
    private boolean counts(EnergySystem.Unit unit) {
        if (stated.has("renewables")) {
            return isListed(unit.id(), unit.technology());
        }
        return isWindOrSolar(unit) && !(stated.has("preset") && exists(unit));
    }

    /** A store that counts can take only renewable power, which would hamper one that serves a demand for power. */
    private boolean counts(EnergySystem.Store store) {
        return store.carrier().isPower()
                && (stated.has("renewables")
                        ? isListed(store.id(), store.technology())
                        : year.system().demands().stream()
                                .noneMatch(demand -> demand.carrier().isPower()));
    }

    private boolean isListed(String id, String type) {
        List<String> names = stated.texts("renewables");
        return names.contains(id) || names.contains(type);
    }

    static boolean isWindOrSolar(EnergySystem.Unit unit) {
        return unit.co2TPerAmount() == 0
                && WIND_OR_SOLAR.matcher(unit.technology()).find();
    }

    static boolean exists(EnergySystem.Unit unit) {
        return unit.sizing() != null && unit.sizing().existing() > 0;
    }

    /** Where a zone has several prices that change by step, all of them must be low. */
    private Series cheapSteps(List<Producer> electrolysers, List<EnergySystem.Unit> supplies) {
        if (!stated.has("cheap_below_per_mwh")) {
            return Series.of(0);
        }
        List<Series> prices = Stream.concat(
                        electrolysers.stream()
                                .filter(Producer::isPlant)
                                .flatMap(plant -> parameters.of("plants", plant.id()).samples("price_profile").stream())
                                .map(Samples::means),
                        supplies.stream()
                                .flatMap(unit -> unit.costs().stream())
                                .filter(cost -> cost.item().equals("purchase"))
                                .map(EnergySystem.RunningCost::perAmount))
                .filter(price -> price.size() > 1)
                .toList();
        double most = stated.number("cheap_below_per_mwh");
        return Series.of(
                year.time().steps(),
                step -> !prices.isEmpty() && prices.stream().allMatch(price -> price.at(step) <= most) ? 1 : 0);
    }
}
