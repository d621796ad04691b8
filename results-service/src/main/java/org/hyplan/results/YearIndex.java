package org.hyplan.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hyplan.events.Json;

/** Indexes one year of a plan: first its decisions, then its map. Of a line, only its ends stay in memory. */
final class YearIndex {

    /** Where {@link #addDecision} finds them in a year of plan.json. */
    static final Set<String> DECISIONS = Set.of(
            "/pipes", "/truck_routes", "/conditioners", "/stores", "/system/units", "/system/stores", "/system/links");

    /** What the plan's tables take for nothing. */
    private static final double NOISE = 1e-6;

    private record Station(String id, String mode, RawValue json) {}

    private final int year;
    private final int steps;
    private final IndexRows rows;
    private final SeriesFile flows;
    private final FlowGraph graph = new FlowGraph();
    private final Map<Reach, BitSet> reaches = new HashMap<>();
    // A pipe may pass a plant that puts nothing into it.
    private final Map<String, Set<String>> fedModes = new HashMap<>();
    private final Map<String, JsonNode> assets = new HashMap<>();
    // By the id under which plan.json lists their levels.
    private final Map<String, JsonNode> buffers = new HashMap<>();
    private final List<JsonNode> plants = new ArrayList<>();
    private final List<JsonNode> hubs = new ArrayList<>();
    private final List<Station> stations = new ArrayList<>();

    /** @param year 0 for the last or only one */
    YearIndex(int year, int steps, IndexRows rows, SeriesFile flows) {
        this.year = year;
        this.steps = steps;
        this.rows = rows;
        this.flows = flows;
    }

    void addTableRow(String list, JsonNode row) throws IOException {
        rows.addItem(list, year, id(row), row);
        if (list.equals("capacities") && row.path("asset").asText().equals("buffer")) {
            buffers.put("level." + id(row), row);
        }
    }

    /** @param row of system_capacities.csv, which has the assets that exist, are built or run */
    void addAsset(JsonNode row) {
        assets.put(row.path("asset").asText(), row);
    }

    void addDecision(String path, JsonNode decision) throws IOException {
        switch (path) {
            case "/pipes" -> flows.put(key("pipeline", decision), series(decision.path("flow_t_per_day")));
            case "/truck_routes" -> flows.put(key("truck_route", decision), series(decision.path("load_t_per_day")));
            case "/stores" -> addTableRow("stores", decision);
            case "/conditioners" -> {
                if (Arrays.stream(series(decision.path("feed_t_per_day"))).anyMatch(feed -> feed > NOISE)) {
                    fedModes.computeIfAbsent(decision.path("plant").asText(), id -> new HashSet<>())
                            .add(decision.path("mode").asText());
                }
            }
            default -> addOperation(decision);
        }
    }

    void addFeature(JsonNode feature) throws IOException {
        JsonNode properties = feature.path("properties");
        switch (properties.path("kind").asText()) {
            case "plant" -> plants.add(properties);
            case "hub" -> hubs.add(properties);
            case "node" -> addTableRow("nodes", properties);
            case "station" -> {
                stations.add(new Station(
                        id(properties), properties.path("mode").asText(), new RawValue(Json.write(properties))));
                addTableRow("stations", properties);
            }
            case "pipeline", "truck_route" -> addLine("routes", "mode", feature);
            case "link" -> addLine("links", "carrier", feature);
            default -> {}
        }
    }

    /** With every candidate plant and every mode, so that an unused one has no routes and a misspelt one is an error. */
    void finish(Set<String> candidates, Set<String> modes) throws IOException {
        for (Station station : stations) {
            FlowGraph.Reached reached = graph.upstreamOf(station.id(), station.mode());
            Predicate<JsonNode> onTheWay = site -> reached.nodes().contains(id(site));
            Map<String, Object> supply = new LinkedHashMap<>();
            supply.put("station", station.json());
            supply.put(
                    "plants",
                    plants.stream()
                            .filter(onTheWay.and(plant ->
                                    fedModes.getOrDefault(id(plant), Set.of()).contains(station.mode())))
                            .toList());
            supply.put("hubs", hubs.stream().filter(onTheWay).toList());
            rows.addReach(new Reach("station", station.id()), year, reached.ordinals(), supply);
        }
        for (String plant : candidates) {
            BitSet reached = reach(new Reach("plant", plant));
            fedModes.getOrDefault(plant, Set.of())
                    .forEach(mode -> graph.downstreamOf(plant, mode).ordinals().forEach(reached::set));
        }
        modes.forEach(mode -> reaches.putIfAbsent(new Reach("mode", mode), new BitSet()));
        for (Map.Entry<Reach, BitSet> reach : reaches.entrySet()) {
            rows.addReach(reach.getKey(), year, reach.getValue().stream(), Map.of());
        }
    }

    private void addOperation(JsonNode operation) throws IOException {
        JsonNode buffer = buffers.get(operation.path("id").asText());
        if (buffer != null) {
            addTableRow(
                    "stores",
                    Json.MAPPER
                            .createObjectNode()
                            .put("site", id(buffer))
                            .put("mode", "")
                            .put("size_t", buffer.path("size").asDouble())
                            .putPOJO("level_t", series(operation.path("rate"))));
        }
        JsonNode asset = assets.get(operation.path("id").asText());
        if (asset == null) {
            return;
        }
        ObjectNode item = Json.MAPPER.createObjectNode();
        for (String key : List.of("asset", "type", "technology", "node", "to", "carrier", "rate_unit", "amount_unit")) {
            item.set(key, asset.get(key));
        }
        for (Map.Entry<String, JsonNode> values : operation.properties()) {
            if (values.getValue().isArray()) {
                item.putPOJO(values.getKey(), series(values.getValue()));
            }
        }
        rows.addItem("flows", year, asset.path("asset").asText(), item);
        if (operation.has("forward")) {
            double[] net = series(operation.path("forward"));
            double[] backward = series(operation.path("backward"));
            Arrays.setAll(net, step -> net[step] - backward[step]);
            flows.put(key("link", asset), net);
        }
    }

    /** An existing pipe that the plan does not list is unused, and has no rates. */
    private void addLine(String lines, String group, JsonNode feature) throws IOException {
        JsonNode line = feature.path("properties");
        double[] rates = flows.get(key(line.path("kind").asText(), line));
        int ordinal = rows.addRoute(feature, rates);
        reach(Reach.all(lines)).set(ordinal);
        reach(new Reach(group, line.path(group).asText())).set(ordinal);
        for (int step = 0; step < rates.length; step++) {
            if (Math.abs(rates[step]) > NOISE) {
                reach(Reach.inStep(lines, step + 1)).set(ordinal);
            }
        }
        if (lines.equals("routes")) {
            String mode = line.path("mode").asText();
            if (Arrays.stream(rates).anyMatch(rate -> rate > NOISE)) {
                graph.link(mode, line.path("from").asText(), line.path("to").asText(), ordinal);
            }
            if (Arrays.stream(rates).anyMatch(rate -> rate < -NOISE)) {
                graph.link(mode, line.path("to").asText(), line.path("from").asText(), ordinal);
            }
        }
    }

    private BitSet reach(Reach reach) {
        return reaches.computeIfAbsent(reach, key -> new BitSet());
    }

    /** A single value holds for all steps. */
    private double[] series(JsonNode values) {
        return IntStream.range(0, steps)
                .mapToDouble(step -> values.path(values.size() == 1 ? 0 : step).asDouble())
                .toArray();
    }

    private String key(String kind, JsonNode line) {
        List<String> names = switch (kind) {
            case "pipeline" -> List.of("edge");
            case "link" -> List.of("asset");
            default -> List.of("mode", "from", "to");
        };
        return year
                + kind
                + Json.write(
                        names.stream().map(name -> line.path(name).asText()).toList());
    }

    private static String id(JsonNode site) {
        return site.path("site").asText("");
    }
}
