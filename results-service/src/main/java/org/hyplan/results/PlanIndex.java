package org.hyplan.results;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hyplan.events.Json;
import org.hyplan.service.Folders;
import org.hyplan.service.store.Database;

/** A plan folder, cut into the rows that queries read. Each holds its JSON ready to send. */
final class PlanIndex {
    static final Map<String, String> COST_TABLES = Map.of(
            "stage", "costs_by_stage.csv",
            "mode", "costs_by_mode.csv",
            "station", "costs_by_station.csv",
            "item", "cost_ledger.csv");

    private final String runId;
    private final JsonNode summary;
    private final List<List<Object>> items = new ArrayList<>();
    private final List<List<Object>> routes = new ArrayList<>();
    private final List<List<Object>> reaches = new ArrayList<>();
    private int steps;

    PlanIndex(String runId, Path folder) throws IOException {
        this.runId = runId;
        summary = json(folder, "summary.json", key -> true);
        for (String name : Folders.names(folder)) {
            addItem(
                    "files",
                    Json.MAPPER
                            .createObjectNode()
                            .put("name", name)
                            .put("size_bytes", Files.size(folder.resolve(name))));
        }
        if (summary.path("verified").asBoolean()) {
            addPlan(folder);
        }
    }

    JsonNode summary() {
        return summary;
    }

    int steps() {
        return steps;
    }

    void store(Database database) {
        database.insertAll(
                "insert into results.item (run_id, list, ordinal, site, json) values (?, ?, ?, ?, ?)", items);
        database.insertAll(
                "insert into results.route (run_id, ordinal, properties, geometry, t_per_day) values (?, ?, ?, ?, ?)",
                routes);
        database.insertAll(
                "insert into results.reach (run_id, kind, site, routes, json) values (?, ?, ?, ?, ?)", reaches);
    }

    private void addPlan(Path folder) throws IOException {
        JsonNode plan = json(
                folder, "plan.json", Set.of("version", "pipes", "truck_routes", "conditioners", "stores")::contains);
        JsonNode map = lastYear(json(folder, "plan.geojson", key -> true));
        List<Route> all = Route.all(map, plan);
        for (Route route : all) {
            routes.add(List.of(
                    runId,
                    routes.size(),
                    Json.write(route.feature().path("properties")),
                    Json.write(route.feature().get("geometry")),
                    route.tPerDay().stream().mapToDouble(Double::doubleValue).toArray()));
        }
        JsonNode scenario = json(folder, "scenario-snapshot.json", Set.of("version", "time", "plants")::contains);
        steps = scenario.required("time").required("steps").asInt();
        addReaches(map, plan, scenario, new FlowGraph(all));
        plan.path("stores").forEach(store -> addItem("stores", store));
        PlanTable.read(folder.resolve("capacities.csv")).forEach(row -> addItem("capacities", row));
        for (Map.Entry<String, String> table : COST_TABLES.entrySet()) {
            PlanTable.read(folder.resolve(table.getValue())).forEach(row -> addItem("costs/" + table.getKey(), row));
        }
        Set<String> modes = new TreeSet<>();
        summary.path("stations_by_mode").fieldNames().forEachRemaining(modes::add);
        modes.forEach(mode -> addReach("mode", mode, indices(all, mode), Map.of()));
    }

    /** A roll-out's map holds every year. Routes and supply paths are those of the last, as the top of plan.json is. */
    private JsonNode lastYear(JsonNode map) {
        JsonNode years = summary.path("years");
        JsonNode last = years.path(years.size() - 1).path("year");
        ObjectNode kept = Json.MAPPER.createObjectNode();
        map.path("features")
                .valueStream()
                .filter(feature -> feature.path("properties").path("year").equals(last))
                .forEach(kept.putArray("features")::add);
        return kept;
    }

    private void addReaches(JsonNode map, JsonNode plan, JsonNode scenario, FlowGraph flows) {
        // A pipe may pass a plant that puts nothing into it.
        Map<String, Set<String>> fedModes = new HashMap<>();
        for (JsonNode unit : plan.path("conditioners")) {
            if (unit.path("feed_t_per_day").valueStream().anyMatch(feed -> feed.asDouble() > Route.NOISE_T_PER_DAY)) {
                fedModes.computeIfAbsent(unit.path("plant").asText(), id -> new HashSet<>())
                        .add(unit.path("mode").asText());
            }
        }
        List<JsonNode> plants = sites(map, "plant");
        List<JsonNode> hubs = sites(map, "hub");
        for (JsonNode station : sites(map, "station")) {
            String mode = station.path("mode").asText();
            FlowGraph.Reach reach = flows.upstreamOf(id(station), mode);
            Predicate<JsonNode> onTheWay = site -> reach.nodes().contains(id(site));
            Map<String, Object> supply = new LinkedHashMap<>();
            supply.put("station", station);
            supply.put(
                    "plants",
                    plants.stream()
                            .filter(onTheWay.and(plant ->
                                    fedModes.getOrDefault(id(plant), Set.of()).contains(mode)))
                            .toList());
            supply.put("hubs", hubs.stream().filter(onTheWay).toList());
            addReach("station", id(station), reach.routes(), supply);
            addItem("stations", station);
        }
        // Every candidate, so that an unused plant has no routes and a misspelt one is an error.
        for (JsonNode plant : scenario.path("plants")) {
            String id = plant.required("id").asText();
            Set<Integer> reached = new TreeSet<>();
            fedModes.getOrDefault(id, Set.of())
                    .forEach(mode -> reached.addAll(flows.downstreamOf(id, mode).routes()));
            addReach("plant", id, reached, Map.of());
        }
    }

    private void addReach(String kind, String site, Collection<Integer> indices, Object json) {
        reaches.add(List.of(
                runId, kind, site, indices.stream().mapToInt(Integer::intValue).toArray(), Json.write(json)));
    }

    private void addItem(String list, JsonNode item) {
        items.add(List.of(runId, list, items.size(), id(item), Json.write(item)));
    }

    private static List<Integer> indices(List<Route> all, String mode) {
        return IntStream.range(0, all.size())
                .filter(index -> all.get(index).text("mode").equals(mode))
                .boxed()
                .toList();
    }

    private static List<JsonNode> sites(JsonNode map, String kind) {
        return map.path("features")
                .valueStream()
                .map(feature -> feature.path("properties"))
                .filter(site -> site.path("kind").asText().equals(kind))
                .toList();
    }

    private static String id(JsonNode site) {
        return site.path("site").asText("");
    }

    /** Only the wanted keys of the top are kept: a snapshot's roads, or a year of hours, would fill the heap. */
    private static JsonNode json(Path folder, String name, Predicate<String> wanted) throws IOException {
        ObjectNode json = Json.MAPPER.createObjectNode();
        ObjectReader values = Json.MAPPER.reader().without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
        try (JsonParser parser = Json.MAPPER.createParser(folder.resolve(name).toFile())) {
            parser.nextToken();
            for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                parser.nextToken();
                if (wanted.test(key)) {
                    json.set(key, values.<JsonNode>readTree(parser));
                } else {
                    parser.skipChildren();
                }
            }
        }
        if (json.path("version").asInt() != 1) {
            throw new IOException(name + " has version " + json.path("version") + ", and this release reads 1.");
        }
        return json;
    }
}
