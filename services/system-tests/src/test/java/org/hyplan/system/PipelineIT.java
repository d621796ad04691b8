package org.hyplan.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Upload, event, solve and query, through three processes. What is expected comes from the command line's folder. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PipelineIT {
    private static final String RUN = "/runs/po-valley";

    private final Cluster cluster = Cluster.shared();
    private final Api results = cluster.results.api;
    private Path local;
    private Path downloaded;
    private String roads;
    private String stream;

    @BeforeAll
    void solveBothWays(@TempDir Path folder) throws Exception {
        Api builder = cluster.builder.api;
        roads = builder.create(
                "/networks", new Api.Upload().file("roads.zip", Api.zip(Api.read(Cluster.EXAMPLE, "roads\\..*"))));
        String rails = builder.create("/networks", new Api.Upload().files(Cluster.EXAMPLE, "railways\\..*"));
        ObjectNode request = Kafka.request("po-valley");
        ObjectNode data = request.putObject("data")
                .put("scenario", Files.readString(Cluster.EXAMPLE.resolve("scenario.yaml")))
                .put("roads", roads)
                .put("corridors", rails);
        ObjectNode files = data.putObject("files");
        Api.read(Cluster.EXAMPLE, ".*\\.csv").forEach((name, bytes) -> files.put(name, new String(bytes, UTF_8)));
        // Sent before the networks are ready, so the run has to wait for them.
        cluster.kafka.send(request);
        results.awaitState(RUN, ".*");
        stream = results.send("GET", RUN + "/events").text();
        cluster.assertOneResult("po-valley");
        downloaded = results.download("po-valley", folder);
        local = folder.resolve("local");
        Program.hyplan(Map.of(), "solve", Cluster.EXAMPLE, "--out", local).assertExit(0);
    }

    @Test
    void thePlanEqualsTheCommandLines() throws IOException {
        for (String name : List.of("scenario-snapshot.json", "plan.json", "plan.geojson", "flows.csv")) {
            assertThat(downloaded.resolve(name)).hasSameBinaryContentAs(local.resolve(name));
        }
        Program.hyplan(Map.of(), "verify", downloaded).assertExit(0);
        assertThat(results.send("GET", RUN + "/files/flows.csv").text())
                .isEqualTo(Files.readString(local.resolve("flows.csv")));
    }

    @Test
    void progressIsStreamedUntilTheEnd() {
        assertThat(stream).contains("event:progress").contains("\"cost_per_kg\"");
        assertThat(stream.substring(stream.lastIndexOf("event:")))
                .startsWith("event:run")
                .contains("\"state\":\"finished\"");
    }

    @Test
    void aNetworkHasTheCommandLinesStatistics() throws IOException {
        JsonNode report =
                Api.JSON.readTree(Program.hyplan(Map.of(), "network", Cluster.EXAMPLE.resolve("roads.shp"), "--json")
                        .output());
        assertThat(cluster.builder.api.get("/networks/" + roads).path("statistics"))
                .isEqualTo(report);
        JsonNode tree = cluster.builder.api.get("/networks/" + roads + "/geojson?reduction=tree");
        assertThat(tree.path("features")
                        .valueStream()
                        .mapToDouble(edge -> edge.at("/properties/length_km").asDouble())
                        .sum())
                .isCloseTo(report.path("mst_length_km").asDouble(), within(1e-3));
    }

    @Test
    void everyStationsSupplyLeadsBackToPlants() throws IOException {
        for (CSVRecord station : table("costs_by_station.csv")) {
            String id = station.get("station");
            JsonNode supply = results.get(RUN + "/stations/" + id);
            assertThat(supply.at("/station/cost_per_kg").asDouble())
                    .isCloseTo(Double.parseDouble(station.get("cost_per_kg")), within(1e-8));
            assertThat(supply.path("plants")).isNotEmpty();
            List<JsonNode> routes = results.items(RUN + "/routes?station=" + id);
            assertThat(routes).containsExactlyElementsOf(supply.path("routes"));
            assertThat(routes.stream()
                            .map(route -> ends(
                                    route.path("from").asText(),
                                    route.path("to").asText())))
                    .containsExactlyInAnyOrderElementsOf(upstream(id, station.get("mode")));
            String plant = supply.at("/plants/0/site").asText();
            assertThat(results.items(RUN + "/routes?plant=" + plant)).containsAnyElementsOf(routes);
        }
    }

    @Test
    void routesAreFilteredByStepModeAndBox() throws IOException {
        List<CSVRecord> trucked = table("flows.csv").stream()
                .filter(flow -> flow.get("step").equals("7")
                        && flow.get("kind").equals("truck")
                        && flow.get("mode").equals("gas_truck"))
                .toList();
        List<JsonNode> found = results.items(RUN + "/routes?step=7&mode=gas_truck");
        assertThat(found).isNotEmpty().hasSameSizeAs(trucked);
        assertThat(found.stream()
                        .mapToDouble(route -> route.path("t_per_day").asDouble())
                        .sum())
                .isCloseTo(
                        trucked.stream()
                                .mapToDouble(flow -> Double.parseDouble(flow.get("t_per_day")))
                                .sum(),
                        within(1e-6));

        int all = table("truck_routes.csv").size() + table("pipe_sizes.csv").size();
        assertThat(results.get(RUN + "/routes?format=geojson&bbox=7,43,13,47").path("features"))
                .hasSize(all);
        assertThat(results.items(RUN + "/routes?bbox=7,43,9.5,47").size()).isBetween(1, all - 1);
        assertThat(results.items(RUN + "/routes?bbox=0,0,1,1")).isEmpty();
        assertBoxesFindWhatTouchesThem(
                results.get(RUN + "/routes?format=geojson").path("features"));
        JsonNode page = results.get(RUN + "/routes?offset=" + (all - 1) + "&limit=5");
        assertThat(page.path("items")).hasSize(1);
        assertThat(page.path("total").asInt()).isEqualTo(all);
    }

    @Test
    void aFilterThatCannotHoldIsRefused() throws IOException {
        assertThat(results.send("GET", RUN + "/routes?staton=milano").detail(400))
                .contains("'staton' is unknown");
        assertThat(results.send("GET", RUN + "/routes?station=nowhere").detail(404))
                .contains("no station 'nowhere'");
        assertThat(results.send("GET", RUN + "/routes?step=53").detail(400)).contains("from 1 to 52");
        assertThat(results.send("GET", RUN + "/routes?bbox=9,45").detail(400)).contains("west,south,east,north");
    }

    @Test
    void tablesAreThoseOfTheFolder() throws IOException {
        double cost = Api.JSON
                .readTree(local.resolve("summary.json").toFile())
                .path("cost_per_year")
                .asDouble();
        for (String by : List.of("stage", "mode", "station", "item")) {
            assertThat(results.items(RUN + "/costs?by=" + by).stream()
                            .mapToDouble(row -> row.path("cost_per_year").asDouble())
                            .sum())
                    .isCloseTo(cost, within(1.0));
        }
        assertThat(results.items(RUN + "/capacities")).hasSameSizeAs(table("capacities.csv"));
        assertThat(results.items(RUN + "/store-levels").stream()
                        .mapToInt(store -> store.path("level_t").size())
                        .sum())
                .isEqualTo(table("store_levels.csv").size());
    }

    @Test
    void runsAreComparedAndDeleted() throws IOException {
        String other = cluster.optimizer.api.create("/runs", Cluster.smallScenario());
        cluster.assertOneResult(other);
        JsonNode comparison = results.get(RUN + "/comparison/" + other);
        double demand = table("costs_by_mode.csv").stream()
                .mapToDouble(row -> Double.parseDouble(row.get("demand_t_per_year")))
                .sum();
        assertThat(comparison.path("figures"))
                .filteredOn(figure -> figure.path("key").asText().equals("demand_t_per_year"))
                .singleElement()
                .satisfies(figure ->
                        assertThat(figure.path("difference").asDouble()).isCloseTo(1100 - demand, within(1e-6)));

        assertThat(results.send("DELETE", "/runs/" + other).status()).isEqualTo(204);
        assertThat(results.send("GET", "/runs/" + other + "/routes?station=north")
                        .detail(404))
                .contains("no run");
        assertThat(results.items("/runs"))
                .noneMatch(run -> run.path("id").asText().equals(other));
    }

    @Test
    void everyServiceCanBeWatched() throws IOException {
        assertThat(cluster.optimizer.api.send("GET", "/q/metrics").text())
                .contains("hyplan_runs_ended_total", "hyplan_jobs_unfinished");
        assertThat(cluster.builder.api.send("GET", "/q/openapi").text()).contains("/api/v1/networks/{id}/geojson");
        assertThat(cluster.optimizer.log()).contains("[po-valley]");
        assertThat(cluster.results.log()).contains("[po-valley]");
    }

    @Test
    void theRehearsalLeavesAnArchiveForTheSolvers() throws IOException {
        assertThat(cluster.optimizer.log())
                .contains("Solvers start from an archive")
                .doesNotContain("[cds");
    }

    /** By a plain fixed point over flows.csv. */
    private Set<Set<String>> upstream(String station, String mode) throws IOException {
        List<CSVRecord> flows = table("flows.csv").stream()
                .filter(flow ->
                        flow.get("mode").equals(mode) && flow.get("kind").matches("pipe|truck"))
                .toList();
        Set<String> reached = new HashSet<>(Set.of(station));
        Set<Set<String>> links = new HashSet<>();
        for (int before = -1; before < links.size(); ) {
            before = links.size();
            for (CSVRecord flow : flows) {
                if (reached.contains(flow.get("to"))) {
                    reached.add(flow.get("from"));
                    links.add(ends(flow.get("from"), flow.get("to")));
                }
            }
        }
        return links;
    }

    private static Set<String> ends(String from, String to) {
        return Set.of(from, to);
    }

    private List<CSVRecord> table(String name) throws IOException {
        try (var parser =
                CSVFormat.DEFAULT.builder().setHeader().get().parse(Files.newBufferedReader(local.resolve(name)))) {
            return parser.getRecords();
        }
    }

    private void assertBoxesFindWhatTouchesThem(JsonNode lines) throws IOException {
        Random random = new Random(1);
        int found = 0;
        for (int i = 0; i < 30; i++) {
            var box = new Rectangle2D.Double(9 + 2 * random.nextDouble(), 44.8 + 0.7 * random.nextDouble(), 0.3, 0.1);
            long touching = lines.valueStream()
                    .map(line -> line.at("/geometry/coordinates"))
                    .filter(points -> IntStream.range(1, points.size())
                            .anyMatch(end -> box.intersectsLine(
                                    points.get(end - 1).path(0).asDouble(),
                                            points.get(end - 1).path(1).asDouble(),
                                    points.get(end).path(0).asDouble(),
                                            points.get(end).path(1).asDouble())))
                    .count();
            String sides = box.getMinX() + "," + box.getMinY() + "," + box.getMaxX() + "," + box.getMaxY();
            assertThat(results.get(RUN + "/routes?bbox=" + sides).path("total").asLong())
                    .as(sides)
                    .isEqualTo(touching);
            found += touching > 0 ? 1 : 0;
        }
        assertThat(found).isPositive();
    }
}
