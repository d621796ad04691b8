package org.hyplan.results;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hyplan.events.Json;

/**
 * A pipe or a truck route of a plan.
 *
 * @param feature its feature in plan.geojson
 * @param tPerDay in each step; negative from {@code to} to {@code from}
 */
record Route(JsonNode feature, List<Double> tPerDay) {
    /** What the plan's tables take for nothing. */
    static final double NOISE_T_PER_DAY = 1e-6;

    /** The lines of plan.geojson, each with its flows from plan.json. */
    static List<Route> all(JsonNode map, JsonNode plan) {
        Map<List<String>, JsonNode> flows = new HashMap<>();
        plan.path("pipes").forEach(pipe -> flows.put(key("pipeline", pipe), pipe.path("flow_t_per_day")));
        plan.path("truck_routes").forEach(route -> flows.put(key("truck_route", route), route.path("load_t_per_day")));
        List<Route> routes = new ArrayList<>();
        for (JsonNode feature : map.path("features")) {
            String kind = feature.path("properties").path("kind").asText();
            if (kind.equals("pipeline") || kind.equals("truck_route")) {
                // An existing pipe that the plan does not list is unused.
                JsonNode flow =
                        flows.getOrDefault(key(kind, feature.path("properties")), Json.MAPPER.createArrayNode());
                routes.add(new Route(
                        feature, flow.valueStream().map(JsonNode::asDouble).toList()));
            }
        }
        return routes;
    }

    String text(String property) {
        return feature.path("properties").path(property).asText();
    }

    boolean runsForward() {
        return tPerDay.stream().anyMatch(flow -> flow > NOISE_T_PER_DAY);
    }

    boolean runsBackward() {
        return tPerDay.stream().anyMatch(flow -> flow < -NOISE_T_PER_DAY);
    }

    private static List<String> key(String kind, JsonNode line) {
        return (kind.equals("pipeline") ? Stream.of("edge") : Stream.of("mode", "from", "to"))
                .map(name -> line.path(name).asText())
                .toList();
    }
}
