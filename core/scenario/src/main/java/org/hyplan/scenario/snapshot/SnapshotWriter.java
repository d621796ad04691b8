package org.hyplan.scenario.snapshot;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.hyplan.geo.Location;
import org.hyplan.geo.Network;
import org.hyplan.scenario.Hub;
import org.hyplan.scenario.PipelineRule;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Rollout;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Site;
import org.hyplan.scenario.Sizing;
import org.hyplan.scenario.Station;
import org.hyplan.scenario.TimeGrid;
import org.hyplan.scenario.definition.CostFactors;
import org.hyplan.scenario.definition.Definition;
import org.hyplan.scenario.definition.Futures;
import org.hyplan.scenario.definition.Parameters;
import org.hyplan.scenario.definition.Samples;
import org.hyplan.scenario.profile.Times;

/** Writes a scenario as one JSON document that needs no other file, and takes no figure from the catalogue. */
public final class SnapshotWriter {
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
            .build();

    private SnapshotWriter() {}

    /**
     * Writes a document from which an equal definition is read.
     *
     * @param file its name should end in {@code .json}, which is read faster
     * @throws UncheckedIOException if the file cannot be written
     */
    public static void write(Definition definition, Path file) {
        Scenario scenario = definition.scenario();
        SystemWriter systems = new SystemWriter();
        Futures futures = definition.futures();
        ObjectNode root = futures == null
                ? year(definition, definition.parameters().size() - 1, systems)
                : futures(futures, systems);
        Rollout rollout = scenario.rollout();
        if (rollout != null) {
            ObjectNode section = JSON.createObjectNode()
                    .put("end_year", rollout.endYear())
                    .put("foresight", rollout.foresight())
                    .put("annuities", rollout.annuitiesInAdvance() ? "in_advance" : "in_arrears");
            rollout.years().forEach(section.putArray("years")::add);
            ArrayNode earlier = section.putArray("resolved_years");
            for (int year = 0; year < rollout.earlierYears().size(); year++) {
                earlier.add(changes(root, year(definition, year, systems)));
            }
            root.set("rollout", section);
        }
        if (!systems.series().isEmpty()) {
            root.set("resolved_series", systems.series());
        }
        try (JsonGenerator out = JSON.createGenerator(Files.newBufferedWriter(file))) {
            print(root, "", out.setRootValueSeparator(null));
            out.writeRaw('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ObjectNode changes(ObjectNode root, ObjectNode other) {
        root.properties().stream()
                .filter(key -> key.getValue().equals(other.get(key.getKey())))
                .forEach(key -> other.remove(key.getKey()));
        return other;
    }

    /** The last future in full, and what differs in the others. */
    private static ObjectNode futures(Futures futures, SystemWriter systems) {
        List<ObjectNode> each = futures.all().stream()
                .map(future -> year(future.alone(), 0, systems))
                .toList();
        if (each.stream().anyMatch(future -> future.has("resolved_parameters"))) {
            each.forEach(future -> future.withObjectProperty("resolved_parameters"));
        }
        ObjectNode root = each.get(each.size() - 1);
        ObjectNode section = JSON.createObjectNode();
        for (int i = 0; i < each.size(); i++) {
            Futures.Future future = futures.all().get(i);
            ObjectNode own = section.putObject(future.name()).put("probability", future.probability());
            if (i < each.size() - 1) {
                own.set("resolved", changes(root, each.get(i)));
            }
        }
        root.putObject("risk").put("weight", futures.riskWeight()).put("worst_share", futures.worstShare());
        return root.set("futures", section);
    }

    private static ObjectNode year(Definition definition, int year, SystemWriter systems) {
        Scenario scenario = definition.scenario().years().get(year);
        Map<List<Series>, String> profileNames = new HashMap<>();
        ObjectNode root = JSON.createObjectNode()
                .put("version", definition.version())
                .put("name", scenario.name())
                .put("currency", scenario.currency())
                .put("discount_rate", scenario.discountRate())
                .put("carbon_price_per_t", scenario.carbonPricePerT());
        time(scenario.time(), root.putObject("time"));
        root.putObject("options")
                .put("whole_trucks", scenario.wholeTrucks())
                .put("station_stores", scenario.stationStores())
                .put(
                        "free_electrolyser_size",
                        scenario.technology().electrolyser().mwPerSolarMw().isEmpty());
        FigureWriter.technology(scenario.technology(), root.putObject("technology"));
        SystemWriter.policy(scenario.policy(), root.putObject("policy"));
        if (!scenario.system().isEmpty()) {
            systems.write(scenario.system(), root.putObject("resolved_system"));
        }
        if (scenario.system().isEmpty() || !scenario.stations().isEmpty()) {
            FigureWriter.modes(scenario, root.putObject("modes"));
            plants(scenario.plants(), root.putArray("plants"), root.putObject("profiles"), profileNames);
            ArrayNode stations = root.putArray("stations");
            scenario.stations().forEach(station -> station(station, scenario.time(), stations));
            ArrayNode hubs = root.putArray("hubs");
            scenario.hubs().forEach(hub -> hub(hub, hubs));
            network(scenario.roads(), Map.of(), Map.of(), root.putObject("roads"));
            network(
                    scenario.corridors(),
                    scenario.pipelineRules(),
                    CostFactors.in(definition.parameters().get(year)).byEdge(),
                    root.putObject("corridors"));
        }
        if (definition.version() > 1 || !definition.parameters().stream().allMatch(Parameters.NONE::equals)) {
            parameters(definition.parameters().get(year), root, profileNames);
        }
        return root;
    }

    private static void parameters(Parameters parameters, ObjectNode root, Map<List<Series>, String> profileNames) {
        ObjectNode section = root.putObject("resolved_parameters");
        parameters
                .byOwner()
                .forEach((owner, values) -> values.byKey().forEach((key, value) -> {
                    ObjectNode row = section.withObjectProperty(owner);
                    if (value instanceof Double number) {
                        row.put(key, number);
                    } else if (value instanceof Sizing sizing) {
                        SystemWriter.sizing(row.putObject(key), "sizing", sizing);
                    } else if (value instanceof Samples samples) {
                        row.putObject(key)
                                .put(
                                        "profile",
                                        profile(
                                                "samples_",
                                                samples.byStep(),
                                                root.withObjectProperty("profiles"),
                                                profileNames));
                    } else {
                        row.putObject(key).put("text", value.toString());
                    }
                }));
        // They stand on their links, where they stay right if links are added or dropped.
        section.remove(CostFactors.OWNER);
    }

    /** Equal profiles are written once. */
    private static String profile(
            String stem, List<Series> samples, ObjectNode profiles, Map<List<Series>, String> names) {
        return names.computeIfAbsent(samples, steps -> {
            String name = stem + (profiles.size() + 1);
            ArrayNode values = profiles.putArray(name);
            steps.forEach(step -> step.stream().forEach(values.addArray()::add));
            return name;
        });
    }

    private static void time(TimeGrid time, ObjectNode section) {
        section.put("steps", time.steps());
        if (time.repeats() != 1) {
            section.put("repeats", time.repeats());
        }
        // The reader multiplies by the repeats, and a rounded quotient may not give the same days back.
        perStep(section, "days_per_step", Series.of(time.steps(), step -> {
            double near = time.durationDays(step);
            return DoubleStream.of(near, Math.nextUp(near), Math.nextDown(near))
                    .filter(duration -> duration * time.repeats() == time.days(step))
                    .findFirst()
                    .orElse(near);
        }));
    }

    private static void plants(
            List<Plant> plants, ArrayNode rows, ObjectNode profiles, Map<List<Series>, String> profileNames) {
        for (Plant plant : plants) {
            ObjectNode row = site(plant, rows);
            if (plant.source() instanceof Plant.Reformer reformer) {
                row.put("type", "reformer")
                        .put("max_t_per_day", reformer.maxTPerDay())
                        .put("cost_per_kg", reformer.costPerKg())
                        .put("co2_kg_per_kg", reformer.co2KgPerKg());
            } else if (plant.source() instanceof Plant.FromNode source) {
                row.put("type", "node").put("node", source.node());
            } else if (plant.source() instanceof Plant.SolarElectrolysis solar) {
                row.put("type", "solar")
                        .put("min_solar_mw", solar.minSolarMw())
                        .put("max_solar_mw", solar.maxSolarMw())
                        .put("existing_solar_mw", solar.existingSolarMw())
                        .put("existing_electrolyser_mw", solar.existingElectrolyserMw())
                        .put("solar_profile", profile("solar_", solar.capacityFactors(), profiles, profileNames));
            }
            plant.outlets().forEach((mode, outlet) -> {
                row.withObjectProperty("conditioning").put(mode, word(outlet.conditioning()));
                row.withObjectProperty("existing_conditioning_t_per_day")
                        .put(mode, outlet.existingConditioningTPerDay());
                row.withObjectProperty("max_storage_t").put(mode, outlet.maxStorageT());
                row.withObjectProperty("existing_storage_t").put(mode, outlet.existingStorageT());
            });
        }
    }

    private static void station(Station station, TimeGrid time, ArrayNode rows) {
        ObjectNode row = site(station, rows);
        station.modes().forEach(row.putArray("modes")::add);
        if (station.peakTPerDay() != Times.peakPerDay(time, station.demandTPerDay())) {
            row.put("peak_t_per_day", station.peakTPerDay());
        }
        perStep(row, "demand_t_per_day", station.demandTPerDay());
    }

    private static void hub(Hub hub, ArrayNode rows) {
        site(hub, rows)
                .put("mode", hub.mode())
                .put("max_storage_t", hub.maxStorageT())
                .put("existing_storage_t", hub.existingStorageT())
                .put("existing_compressor_t_per_day", hub.existingCompressorTPerDay());
    }

    private static void network(
            Network network, Map<Integer, PipelineRule> rules, Map<Integer, Double> costFactors, ObjectNode section) {
        if (network.isCutToTree()) {
            section.put("cut_to_tree", true);
        }
        ArrayNode nodes = section.put("reduction", "none").putArray("nodes");
        network.nodes().forEach(node -> SystemWriter.locate(nodes.addObject().put("id", node.id()), node.location()));
        ArrayNode links = section.putArray("links");
        for (Network.Edge edge : network.edges()) {
            PipelineRule rule = rules.get(links.size());
            Double costFactor = costFactors.get(links.size());
            ObjectNode link = links.addObject()
                    .put("from", network.nodes().get(edge.from()).id())
                    .put("to", network.nodes().get(edge.to()).id())
                    .put("length_km", edge.lengthKm());
            if (edge.traffic().oneWay()) {
                link.put("one_way", true);
            }
            if (edge.traffic().kmPerHour() > 0) {
                link.put("km_per_hour", edge.traffic().kmPerHour());
            }
            if (costFactor != null) {
                link.put("cost_factor", costFactor);
            }
            if (rule != null) {
                link.put("build", word(rule.build())).put("existing_area_m2", rule.existingAreaM2());
                if (rule.conversion() != null) {
                    link.put("convertible_area_m2", rule.conversion().areaM2())
                            .put("conversion_capex_per_km", rule.conversion().capexPerKm());
                }
            }
            for (Location point : edge.geometry()) {
                link.withArrayProperty("geometry").addArray().add(point.lon()).add(point.lat());
            }
        }
    }

    private static ObjectNode site(Site site, ArrayNode rows) {
        return SystemWriter.locate(rows.addObject().put("id", site.id()).put("name", site.name()), site.location());
    }

    private static void perStep(ObjectNode section, String key, Series values) {
        if (values.stream().allMatch(value -> Double.compare(value, values.get(0)) == 0)) {
            section.put(key, values.get(0));
        } else {
            values.stream().forEach(section.putArray(key)::add);
        }
    }

    private static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }

    /** Puts each row of a table on one line, which keeps the file both small and readable. */
    private static void print(JsonNode node, String indent, JsonGenerator out) throws IOException {
        if (!node.isContainerNode() || node.valueStream().noneMatch(JsonNode::isContainerNode)) {
            out.writeTree(node);
            return;
        }
        String inner = indent + "  ";
        String separator = node.isArray() ? "[\n" : "{\n";
        if (node.isArray()) {
            for (JsonNode row : node) {
                out.writeRaw(separator + inner);
                out.writeTree(row);
                separator = ",\n";
            }
        }
        for (Map.Entry<String, JsonNode> entry : node.properties()) {
            out.writeRaw(separator + inner + JSON.writeValueAsString(entry.getKey()) + ": ");
            print(entry.getValue(), inner, out);
            separator = ",\n";
        }
        out.writeRaw("\n" + indent + (node.isArray() ? "]" : "}"));
    }
}
