package org.hyplan.results;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.events.Json;
import org.hyplan.geo.Location;
import org.hyplan.input.Problem;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.TimeGrid;
import org.hyplan.scenario.definition.Parameters;
import org.hyplan.scenario.reader.DefinitionReader;
import org.hyplan.service.child.Reading;
import org.jspecify.annotations.Nullable;

/** Reads a scenario for the web app's map and plots. */
record ScenarioReading(String scenario) implements Reading<JsonNode> {
    private static final int MOST_PROFILES = 6;

    /** @param type a plant's, as the scenario has it */
    record Mark(String kind, String name, List<Double> at, String type) {}

    /** @param steps for each, its hours or its one value */
    record Profile(String kind, String name, List<Double> stepDays, List<List<Double>> steps) {}

    record Preview(
            List<Mark> sites,
            NetworkSketch roads,
            NetworkSketch corridors,
            List<Profile> profiles,
            List<Problem> warnings) {}

    @Override
    public JsonNode read(Path folder) {
        return Json.MAPPER.valueToTree(preview(folder));
    }

    private Preview preview(Path folder) {
        var loaded = DefinitionReader.readUpload(folder, scenario, List.of(), Map.of());
        Parameters parameters = loaded.definition().parameters().get(0);
        Scenario read = loaded.scenario();
        List<Mark> sites = Stream.of(
                        read.plants().stream()
                                .flatMap(plant -> mark(
                                        "plant",
                                        plant.name(),
                                        plant.location(),
                                        parameters
                                                .of("plants", plant.id())
                                                .text(
                                                        "type",
                                                        plant.source() instanceof Plant.SolarElectrolysis
                                                                ? "solar"
                                                                : "reformer"))),
                        read.stations().stream()
                                .flatMap(station -> mark("station", station.name(), station.location(), "")),
                        read.system().nodes().stream()
                                .flatMap(node -> mark("station", node.name(), node.location(), "")))
                .flatMap(marks -> marks)
                .toList();
        return new Preview(
                sites,
                NetworkSketch.of(read.roads()),
                NetworkSketch.of(read.corridors()),
                profiles(read, parameters),
                loaded.warnings());
    }

    private static Stream<Mark> mark(String kind, String name, @Nullable Location at, String type) {
        return at == null ? Stream.empty() : Stream.of(new Mark(kind, name, List.of(at.lat(), at.lon()), type));
    }

    private static List<Profile> profiles(Scenario scenario, Parameters parameters) {
        TimeGrid time = scenario.time();
        List<Double> days =
                IntStream.range(0, time.steps()).mapToObj(time::durationDays).toList();
        Map<List<Series>, Profile> read = new LinkedHashMap<>();
        for (Plant plant : scenario.plants()) {
            Parameters.Values more = parameters.of("plants", plant.id());
            if (plant.source() instanceof Plant.SolarElectrolysis solar && solar.maxSolarMw() > 0) {
                add(read, "solar", "Sun", plant.name(), days, solar.capacityFactors());
            }
            more.samples("wind_profile")
                    .ifPresent(wind -> add(read, "wind", "Wind", plant.name(), days, wind.byStep()));
            more.samples("price_profile")
                    .ifPresent(prices -> add(read, "price", "Price", plant.name(), days, prices.byStep()));
        }
        for (EnergySystem.Unit unit : scenario.system().units()) {
            Series availability = unit.running().availability();
            if (availability.size() > 1) {
                add(
                        read,
                        "unit",
                        unit.technology(),
                        unit.node(),
                        days,
                        availability.stream().mapToObj(Series::of).toList());
            }
        }
        List<Profile> profiles = new ArrayList<>(read.values());
        Series demand = Series.of(
                time.steps(),
                step -> scenario.stations().stream()
                        .mapToDouble(station -> station.demandTPerDay().get(step))
                        .sum());
        double mean = time.yearly(demand) / time.totalDays();
        if (mean > 0) {
            profiles.add(new Profile(
                    "demand",
                    "Demand",
                    days,
                    IntStream.range(0, time.steps())
                            .mapToObj(step -> List.of(demand.get(step) / mean))
                            .toList()));
        }
        return profiles;
    }

    /** A site's first profile of a kind goes without its place, as it is often the only one. */
    private static void add(
            Map<List<Series>, Profile> read,
            String kind,
            String name,
            String place,
            List<Double> days,
            List<Series> steps) {
        boolean isFirst = !kind.equals("unit")
                && read.values().stream().noneMatch(other -> other.kind().equals(kind));
        if (read.size() < MOST_PROFILES) {
            read.putIfAbsent(
                    steps,
                    new Profile(
                            kind,
                            isFirst ? name : name + " at " + place,
                            days,
                            steps.stream()
                                    .map(step -> step.stream().boxed().toList())
                                    .toList()));
        }
    }
}
