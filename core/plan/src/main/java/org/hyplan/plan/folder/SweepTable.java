package org.hyplan.plan.folder;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One row for each point of a sweep, with the figures of its summary under their dotted keys. */
final class SweepTable {
    private static final List<String> FIGURES = List.of(
            "cost_per_year",
            "cost_per_kg",
            "net_present_cost",
            "lower_bound_per_year",
            "gap",
            "investment",
            "investment_given_per_year",
            "demand_t_per_year",
            "emissions",
            "mean_prices",
            "cost_per_year_by_stage",
            "stations_by_mode",
            "delivered_t_per_year_by_mode",
            "production_t_per_year_by_source",
            "capacities",
            "system");
    private static final List<String> LABELS =
            List.of("status", "problem", "folder", "currency", "cost_basis", "main_mode");

    private SweepTable() {}

    static Table of(String name, List<String> keys, List<SweepPoint> points) {
        List<Map<String, Double>> figures =
                points.stream().map(SweepTable::figures).toList();
        List<String> columns = figures.stream()
                .flatMap(row -> row.keySet().stream())
                .distinct()
                .sorted(Comparator.comparingInt(column -> FIGURES.indexOf(column.split("\\.", 2)[0])))
                .toList();
        return new Table(
                name,
                Stream.of(keys.stream().map(key -> "vary:" + key).toList(), LABELS, columns)
                        .flatMap(List::stream)
                        .toList(),
                () -> IntStream.range(0, points.size()).mapToObj(i -> {
                    List<Object> cells = new ArrayList<>();
                    // A negative number must not get the apostrophe that keeps text from being a formula.
                    points.get(i)
                            .values()
                            .forEach(value ->
                                    cells.add(value.matches("-\\d+(\\.\\d+)?") ? new BigDecimal(value) : value));
                    cells.addAll(labels(points.get(i)));
                    columns.forEach(column -> cells.add(figures.get(i).getOrDefault(column, Double.NaN)));
                    return cells;
                }));
    }

    /** The same, for the page. */
    static ObjectNode json(List<String> keys, List<SweepPoint> points) {
        ObjectNode root = Json.document("hyplan-sweep");
        keys.forEach(root.putArray("keys")::add);
        ArrayNode rows = root.putArray("points");
        for (SweepPoint point : points) {
            ObjectNode row = rows.addObject();
            point.values().forEach(row.putArray("values")::add);
            List<String> labels = labels(point);
            IntStream.range(0, LABELS.size()).forEach(i -> row.put(LABELS.get(i), labels.get(i)));
            row.put("scenario", summary(point).path("scenario").asText(""));
            ObjectNode numbers = row.putObject("figures");
            figures(point).forEach((key, value) -> numbers.put(key, Json.finite(value)));
        }
        return root;
    }

    private static List<String> labels(SweepPoint point) {
        JsonNode summary = summary(point);
        return List.of(
                point.status(),
                point.problem(),
                point.folder(),
                summary.path("currency").asText(""),
                summary.path("cost_basis").asText(""),
                mainMode(summary));
    }

    /** The mode that brings stations the most hydrogen or, without stations, the kind of link that carries the most. */
    private static String mainMode(JsonNode summary) {
        JsonNode system = summary.path("system");
        Stream<Map.Entry<String, JsonNode>> links = system.path("handled_t_per_year")
                .propertyStream()
                .filter(entry -> system.path("link_t_per_day_km").has(entry.getKey()));
        return largest(summary.path("delivered_t_per_year_by_mode").propertyStream())
                .or(() -> largest(links))
                .orElse("");
    }

    private static Optional<String> largest(Stream<Map.Entry<String, JsonNode>> tonnes) {
        return tonnes.filter(entry -> entry.getValue().asDouble() > CostedPlan.NOISE)
                .max(Comparator.comparingDouble(entry -> entry.getValue().asDouble()))
                .map(Map.Entry::getKey);
    }

    private static Map<String, Double> figures(SweepPoint point) {
        Map<String, Double> figures = new LinkedHashMap<>();
        FIGURES.forEach(key -> flatten(key, summary(point).path(key), figures));
        return figures;
    }

    private static void flatten(String key, JsonNode value, Map<String, Double> figures) {
        if (value.isNumber()) {
            figures.put(key, value.doubleValue());
        }
        value.forEachEntry((part, inner) -> flatten(key + "." + part, inner, figures));
    }

    private static JsonNode summary(SweepPoint point) {
        return Objects.requireNonNullElse(point.summary(), Json.MAPPER.missingNode());
    }
}
