package org.hyplan.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.hyplan.service.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Stored plan folders, sent as results. What is expected comes from their tables, which the index does not read for this. */
class QueriesIT {

    private static final Release RELEASE = new Release("0.1.0");

    private final Cluster cluster = Cluster.shared();
    private final Api api = cluster.results.api;

    @TempDir
    Path folder;

    @Test
    void everyYearOfARolloutIsServed() throws Exception {
        publish("years", Folders.zip(RELEASE.plan("rollout"), folder.resolve("plan.zip")));
        assertEveryYear(api, "years", RELEASE.plan("rollout"));
        assertThat(api.send("GET", "/runs/years/routes?year=2031").detail(400)).contains("'2031'", "2030");
    }

    @Test
    void anEnergySystemsFlowsAreServed() throws Exception {
        publish("flows", Folders.zip(RELEASE.plan("system"), folder.resolve("plan.zip")));
        assertEveryFlow(api, "flows", RELEASE.plan("system"));
        assertThat(api.items("/runs/flows/nodes"))
                .extracting(node -> node.path("node").asText())
                .containsExactlyInAnyOrder("coast", "works", "city");
        assertThat(api.get("/runs/flows/links?carrier=power&format=geojson").path("features"))
                .extracting(link -> link.at("/properties/asset").asText())
                .containsExactlyInAnyOrder("line@coast-works", "line@works-city");
        // The line runs straight from 8.1, 53.5 to 7.2, 51.5. Both boxes lie within its bounds, and hold neither end.
        assertThat(api.items("/runs/flows/links?carrier=power&bbox=7.6,52.4,7.7,52.6"))
                .hasSize(1);
        assertThat(api.items("/runs/flows/links?carrier=power&bbox=7.25,53.3,7.35,53.4"))
                .isEmpty();
        assertThat(api.send("GET", "/runs/flows/links?carrier=powr").detail(404))
                .contains("no carrier 'powr'");
        assertThat(api.send("GET", "/runs/flows/links?year=2030").detail(400)).contains("no roll-out");
    }

    @Test
    void aLargePlanIsPagedWithoutAGapOrARepeat() throws Exception {
        int times = 600;
        Path plan = RELEASE.plan("delivery");
        publish("large", LargePlan.zip(plan, times, folder));
        int routes = times
                * (table(plan, "truck_routes.csv").size()
                        + table(plan, "pipe_sizes.csv").size());

        List<JsonNode> all = api.items("/runs/large/routes");
        assertThat(new HashSet<>(all)).hasSize(routes);
        JsonNode page = api.get("/runs/large/routes?format=geojson&offset=499&limit=1003");
        assertThat(page.path("total").asInt()).isEqualTo(routes);
        assertThat(page.path("features").findValues("properties")).isEqualTo(all.subList(499, 1502));
        JsonNode beyond = api.get("/runs/large/routes?offset=" + routes);
        assertThat(beyond.path("items")).isEmpty();
        assertThat(beyond.path("total").asInt()).isEqualTo(routes);
        assertThat(api.items("/runs/large/routes?mode=pipeline&bbox=-180,-90,180,90"))
                .isEqualTo(all.stream()
                        .filter(route -> route.path("kind").asText().equals("pipeline"))
                        .toList());
        assertThat(new HashSet<>(api.items("/runs/large/stations")))
                .hasSize(times * table(plan, "costs_by_station.csv").size());
        assertThat(api.get("/runs/large/stations/valley~599").path("routes"))
                .isNotEmpty()
                .allMatch(route -> route.path("to").asText().endsWith("~599"));
    }

    static void assertEveryYear(Api api, String runId, Path plan) throws IOException {
        List<CSVRecord> years = table(plan, "costs_by_year.csv");
        assertThat(years).hasSizeGreaterThan(1);
        for (CSVRecord year : years) {
            Function<String, String> path = list ->
                    "/runs/" + runId + "/" + list + (list.contains("?") ? "&" : "?") + "year=" + year.get("year");
            Predicate<CSVRecord> inYear = row -> row.get("year").equals(year.get("year"));
            assertThat(sum(api.items(path.apply("costs")), "cost_per_year"))
                    .isCloseTo(Double.parseDouble(year.get("cost_per_year")), within(1.0));
            assertThat(sum(api.items(path.apply("routes?step=2")), "t_per_day"))
                    .isPositive()
                    .isCloseTo(
                            table(plan, "flows.csv").stream()
                                    .filter(inYear)
                                    .filter(flow -> flow.get("step").equals("2")
                                            && flow.get("kind").matches("pipe|truck"))
                                    .mapToDouble(flow -> Double.parseDouble(flow.get("t_per_day")))
                                    .sum(),
                            within(1e-6));
            assertThat(api.items(path.apply("routes")))
                    .allMatch(route -> route.path("year").asText().equals(year.get("year")));
            for (CSVRecord station : table(plan, "costs_by_station.csv").stream()
                    .filter(inYear)
                    .filter(row -> !row.get("mode").isEmpty())
                    .toList()) {
                JsonNode supply = api.get(path.apply("stations/" + station.get("station")));
                assertThat(supply.at("/station/cost_per_kg").asDouble())
                        .isCloseTo(Double.parseDouble(station.get("cost_per_kg")), within(1e-8));
                assertThat(supply.path("routes"))
                        .isNotEmpty()
                        .allMatch(route -> route.path("mode").asText().equals(station.get("mode")));
            }
        }
    }

    static void assertEveryFlow(Api api, String runId, Path plan) throws IOException {
        for (String name : List.of("system_flows.csv", "system_dispatch.csv")) {
            List<CSVRecord> steps = table(plan, name);
            List<String> columns = steps.get(0).toMap().keySet().stream()
                    .filter(column -> column.matches("[^:]+:[^:]+"))
                    .toList();
            assertThat(columns).isNotEmpty();
            for (String column : columns) {
                String[] parts = column.split(":", -1);
                String series = parts[1].replaceFirst("_?(mw|t_per_day)$", "");
                JsonNode values = api.items("/runs/" + runId + "/flows?asset=" + parts[0])
                        .get(0)
                        .path(series.isEmpty() ? "rate" : series);
                assertThat(values).as(column).hasSameSizeAs(steps);
                for (int step = 0; step < steps.size(); step++) {
                    assertThat(values.get(step).asDouble())
                            .isCloseTo(Double.parseDouble(steps.get(step).get(column)), within(0.01));
                }
            }
        }
        Map<String, String> third = table(plan, "system_flows.csv").get(2).toMap();
        assertThat(api.items("/runs/" + runId + "/links?step=3")).isNotEmpty().allSatisfy(link -> {
            ToDoubleFunction<String> sent = way -> Double.parseDouble(third.getOrDefault(
                    link.path("asset").asText() + ":" + way + "_"
                            + link.path("rate_unit").asText(),
                    "0"));
            assertThat(link.path("rate").asDouble())
                    .isCloseTo(sent.applyAsDouble("forward") - sent.applyAsDouble("backward"), within(0.01));
        });
    }

    private void publish(String runId, Path zip) throws Exception {
        cluster.kafka.sendResult(runId, zip);
        api.awaitEnd(runId, "finished");
    }

    private static double sum(List<JsonNode> items, String key) {
        return items.stream()
                .mapToDouble(item -> Math.abs(item.path(key).asDouble()))
                .sum();
    }

    private static List<CSVRecord> table(Path plan, String name) throws IOException {
        try (var parser =
                CSVFormat.DEFAULT.builder().setHeader().get().parse(Files.newBufferedReader(plan.resolve(name)))) {
            return parser.getRecords();
        }
    }
}
