package org.hyplan.plan.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hyplan.plan.Draft.series;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.hyplan.geo.Lines;
import org.hyplan.geo.Location;
import org.hyplan.geo.Network;
import org.hyplan.geo.ReadOptions;
import org.hyplan.geo.SiteLayer;
import org.hyplan.input.InputException;
import org.hyplan.plan.Draft;
import org.hyplan.plan.Outcome;
import org.hyplan.plan.Plan;
import org.hyplan.plan.Progress;
import org.hyplan.plan.Shortage;
import org.hyplan.plan.Status;
import org.hyplan.scenario.Hub;
import org.hyplan.scenario.Station;
import org.hyplan.scenario.TimeGrid;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlanFolderTest {
    // The draft's cost, with its running costs and stores (1,750,000) 18 times over.
    private static final double COST = 12_344_800 + 17 * 1_750_000;
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final RunNotes NOTES =
            new RunNotes("1.2.3", 0.01, NONE, "fast", List.of("a=b"), List.of("a doubt"), 0.5);
    private static final Outcome INFEASIBLE = new Outcome(
            Status.INFEASIBLE,
            null,
            new Shortage(List.of(new Shortage.Shortfall("far", series(0, 3))), List.of("the reformer's maximum")),
            List.of(new Progress(1, NONE, -NONE)),
            Map.of());

    @TempDir
    Path folder;

    private final Draft draft = new Draft();

    /** A scenario file has to cover a year. */
    @BeforeEach
    void stretchTheDraftToAYear() {
        draft.time = TimeGrid.even(2, 180);
        draft.hubs.replaceAll(hub -> new Hub(hub.id(), hub.name(), hub.location(), hub.mode(), 1000, 0, 0));
        draft.stores.set(0, new Plan.Store("cavern", Draft.PIPE, 720, series(720, 0)));
        draft.stores.set(1, new Plan.Store("depot", Draft.LIQUID, 180, series(180, 0)));
    }

    @Test
    void readsBackExactlyAndAgreesWithItself() throws IOException {
        draft.pipes.set(0, new Plan.Pipe(0, true, Math.nextUp(0.012), series(Math.nextDown(12.0), 12)));
        write(solved());
        PlanFolder read = PlanFolder.read(folder);
        assertThat(read.faults()).isEmpty();
        assertThat(read.plan()).isEqualTo(draft.plan());
    }

    @Test
    void summarises() throws IOException {
        write(solved());
        JsonNode summary = json("summary.json");
        assertThat(summary.path("status").asText()).isEqualTo("solved");
        assertThat(summary.path("cost_per_kg").asDouble()).isCloseTo(5.8465, within(1e-9));
        assertThat(summary.path("lower_bound_per_kg").asDouble()).isCloseTo(42 / 7.2, within(1e-9));
        assertThat(summary.path("gap").asDouble()).isCloseTo(94_800 / COST, within(1e-12));
        assertThat(summary.path("investment").asDouble()).isCloseTo(276_534_000, within(1e-6));
        assertThat(summary.path("stations_by_mode")).hasToString("{\"pipeline\":2,\"liquid_truck\":1}");
        assertThat(summary.at("/emissions/co2_t_per_year").asDouble()).isEqualTo(18 * 1672);
        assertThat(summary.at("/capacities/solar_mw").asDouble()).isEqualTo(100);
        assertThat(summary.at("/capacities/store_t").asDouble()).isEqualTo(900);
        assertThat(summary.at("/capacities/pipeline_km").asDouble()).isEqualTo(40);
        assertThat(summary.at("/settings/time_limit_seconds").isNull()).isTrue();
        assertThat(summary.at("/warnings/0").asText()).isEqualTo("a doubt");
        assertThat(summary.path("seconds").fieldNames())
                .toIterable()
                .containsExactly("reading", "solving", "verifying", "writing");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cost_ledger.csv", "costs_by_stage.csv", "costs_by_mode.csv", "costs_by_station.csv"})
    void eachCostTableAddsUpToTheTotal(String table) throws IOException {
        write(solved());
        assertThat(rows(table).stream()
                        .mapToDouble(row -> Double.parseDouble(row.get("cost_per_year")))
                        .sum())
                .isCloseTo(COST, within(1e-3));
    }

    @Test
    void tablesShowEachStep() throws IOException {
        write(solved());
        assertThat(Files.readAllLines(folder.resolve("flows.csv")))
                .contains(
                        "2,180,pipe,pipeline,cavern,far,2,12,",
                        "1,180,truck,liquid_truck,sun,depot,,9,4.5",
                        "1,180,hub_intake,pipeline,cavern,cavern,,4,");
        assertThat(Files.readAllLines(folder.resolve("production.csv")))
                .contains("1,180,sun,solar_electrolysis,9,450,0,750");
        assertThat(Files.readAllLines(folder.resolve("store_levels.csv"))).contains("1,180,cavern,pipeline,720,720");
        assertThat(Files.readAllLines(folder.resolve("capacities.csv"))).contains("fleet,,liquid_truck,2.1,0,vehicles");
        assertThat(Double.parseDouble(rows("pipe_sizes.csv").get(0).get("diameter_m")))
                .isCloseTo(0.123608, within(1e-6));
    }

    @Test
    void routesFollowTheRoadsInDrivingOrder() throws IOException {
        Location depot = new Location(9.2, 46);
        Location bend = new Location(9.4, 46.1);
        List<Network.Edge> edges = List.of(
                new Network.Edge(0, 1, 25, List.of()),
                new Network.Edge(2, 1, 20, List.of(bend, new Location(9.3, 46.3), depot)),
                new Network.Edge(2, 3, 30, List.of(bend, new Location(9.5, 46.05001), new Location(9.6, 46))));
        draft.roads = new Network(draft.roads.nodes(), edges);
        write(solved());
        JsonNode features = json("plan.geojson").path("features");
        assertThat(features.at("/0/geometry/coordinates")).hasToString("[[9.0,46.0],[9.2,46.0]]");
        assertThat(features.at("/1/geometry/coordinates")).hasToString("[[9.2,46.0],[9.3,46.3],[9.4,46.1],[9.6,46.0]]");
        assertThat(features.findValuesAsText("kind"))
                .containsExactly(
                        "truck_route",
                        "truck_route",
                        "pipeline",
                        "pipeline",
                        "pipeline",
                        "station",
                        "station",
                        "station",
                        "hub",
                        "hub",
                        "plant",
                        "plant");
        assertThat(PlanFolder.read(folder).faults()).isEmpty();
    }

    @Test
    void usersTextStaysTextAndUnplacedSitesHaveNoGeometry() throws IOException {
        String awkward = "Cantù, \"Nord\"\n</script>";
        draft.stations.set(0, new Station("near", "=1+1", null, series(4, 4), 4, Draft.BOTH));
        draft.stations.set(1, new Station("far", awkward, null, series(4, 12), 12, Draft.BOTH));
        write(solved());
        assertThat(rows("costs_by_station.csv"))
                .extracting(row -> row.get("name"))
                .containsExactly("'=1+1", awkward, "Remote");
        JsonNode features = json("plan.geojson").path("features");
        assertThat(features.findValuesAsText("name")).contains("=1+1", awkward);
        assertThat(features.at("/2/geometry").isNull()).isTrue();
        assertThat(features.at("/5/geometry").isNull()).isTrue();
        assertThat(PlanFolder.read(folder).faults()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plan.json            | "vehicles": 2.1           | "vehicles": 2        | Fleet of liquid_truck, step 1
            plan.json            | "vehicles": 2.1           | "vehicles": 3        | summary.json, cost_per_year
            summary.json         | "cost_per_kg": 5          | "cost_per_kg": 2     | summary.json, cost_per_kg
            summary.json         | "pipeline": 2             | "pipeline": 3        | stations_by_mode.pipeline: says 3
            summary.json         | "gap": 0.002              | "gap": 0.001         | summary.json, gap
            summary.json         | "gap": 0.01               | "gap": 0.001         | says solved
            summary.json         | 4.2E7                     | 4.3E7                | is above the plan's cost
            summary.json         | "solved"                  | "infeasible"         | but the folder holds a plan
            flows.csv            | far,2,12                  | far,2,13             | t_per_day: says "13"
            costs_by_station.csv | Near,pipeline             | Near,liquid_truck    | costs_by_station.csv, row 2, mode
            capacities.csv       | solar,sun                 | "solar,sun           | capacities.csv: is not a CSV file
            convergence.csv      | 42000000                  | 42094800             | convergence.csv
            plan.geojson         | "one_way_km":25.0         | "one_way_km":2.0     | features[0].properties.one_way_km
            """)
    void noticesAnEditedFile(String name, String before, String after, String fault) throws IOException {
        write(solved());
        edit(name, before, after);
        assertThat(PlanFolder.read(folder).faults())
                .anySatisfy(found -> assertThat(found).contains(fault));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "version": 1    | "version": 2      | version: is 2, and this Hyplan reads 1
            "vehicles": 2.1 | "vehicles": "two" | fleets[0].vehicles: is "two". It should be a number.
            "fleets"        | fleets            | is not valid JSON
            """)
    void refusesAPlanFileThatItCannotRead(String before, String after, String message) throws IOException {
        write(solved());
        edit("plan.json", before, after);
        assertThatThrownBy(() -> PlanFolder.read(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void noticesAMissingTable() throws IOException {
        write(solved());
        Files.delete(folder.resolve("flows.csv"));
        assertThat(PlanFolder.read(folder).faults()).containsExactly("flows.csv: is missing");
    }

    @Test
    void aPlanWithoutABoundHasNoGap() throws IOException {
        write(new Outcome(Status.TIME_LIMIT, draft.plan(), null, List.of(new Progress(1, COST, -NONE)), Map.of()));
        assertThat(json("summary.json").path("gap").isNull()).isTrue();
        assertThat(json("summary.json").path("lower_bound_per_kg").isNull()).isTrue();
        assertThat(PlanFolder.read(folder).faults()).isEmpty();
    }

    @Test
    void aRerunLeavesNothingOfTheRunBeforeAndAllOfTheUsers() throws IOException {
        Files.writeString(folder.resolve("stations.csv"), "mine");
        try (PlanFolderWriter writer = PlanFolderWriter.open(folder)) {
            writer.writeModel(file -> writeText(file, "NAME"));
            writer.write(draft.scenario(), solved(), NOTES);
        }
        assertThat(folder.resolve("model.mps")).hasContent("NAME");
        write(INFEASIBLE);
        assertThat(names())
                .containsExactlyInAnyOrder(
                        "stations.csv",
                        "hyplan-files.txt",
                        "plan.xlsx",
                        "report.html",
                        "summary.json",
                        FileNames.SNAPSHOT,
                        "convergence.csv",
                        "shortfalls.csv");
        assertThat(folder.resolve("stations.csv")).hasContent("mine");
    }

    @Test
    void anInfeasibleRunSaysWhatFallsShort() throws IOException {
        write(INFEASIBLE);
        JsonNode summary = json("summary.json");
        assertThat(summary.path("cost_per_kg").isNull()).isTrue();
        assertThat(summary.path("stations_by_mode").isNull()).isTrue();
        assertThat(summary.at("/shortage/stations"))
                .hasToString(
                        "[{\"station\":\"far\",\"unmet_t_per_year\":540.0,\"steps\":[{\"step\":2,\"unmet_t_per_day\":3.0}]}]");
        assertThat(Files.readAllLines(folder.resolve("shortfalls.csv")))
                .endsWith("2,180,far,Far,12,3")
                .hasSize(2);
        assertThatThrownBy(() -> PlanFolder.read(folder))
                .hasMessageContaining("holds no plan")
                .hasMessageContaining("infeasible");
    }

    @Test
    void aFailedRunLeavesTheOneBeforeWhole() throws IOException {
        write(solved());
        List<String> before = names();
        try (PlanFolderWriter writer = PlanFolderWriter.open(folder)) {
            assertThatThrownBy(() -> writer.writeModel(file -> {
                        writeText(file, "half");
                        throw new IllegalStateException("disk full");
                    }))
                    .hasMessage("disk full");
        }
        draft.fleets.clear();
        assertThatThrownBy(() -> write(solved())).hasMessageContaining("fails the verifier");
        assertThat(names()).isEqualTo(before);
        assertThat(PlanFolder.read(folder).faults()).isEmpty();
    }

    @Test
    void refusesAnOutcomeThatMisstatesItsPlan() {
        for (Progress claim : List.of(new Progress(1, COST * 0.99, 0), new Progress(1, COST, COST * 1.01))) {
            assertThatThrownBy(() -> write(new Outcome(Status.SOLVED, draft.plan(), null, List.of(claim), Map.of())))
                    .hasMessageContaining("but the search gave");
        }
    }

    @Test
    void clearsWhatACrashLeft() throws IOException {
        Files.writeString(
                Files.createDirectory(folder.resolve(".hyplan-partial")).resolve("plan.json"), "{");
        write(INFEASIBLE);
        assertThat(names()).doesNotContain(".hyplan-partial", "plan.json");
    }

    @ParameterizedTest
    @ValueSource(strings = {"flows.csv", "summary.json", "hyplan-files.txt"})
    void neverOverwritesAUsersFile(String name) throws IOException {
        Files.writeString(folder.resolve(name), "mine");
        assertThatThrownBy(() -> PlanFolderWriter.open(folder))
                .hasMessageContaining(name + ": is not from an earlier run");
        assertThat(names()).containsExactly(name);
        assertThat(folder.resolve(name)).hasContent("mine");
    }

    @Test
    void refusesAFolderInUseOrAFile() throws IOException {
        try (PlanFolderWriter first = PlanFolderWriter.open(folder)) {
            assertThatThrownBy(() -> PlanFolderWriter.open(folder)).hasMessageContaining("another run");
            first.write(draft.scenario(), solved(), NOTES);
        }
        assertThatThrownBy(() -> PlanFolderWriter.open(folder.resolve("plan.json")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("is a file");
    }

    private Outcome solved() {
        List<Progress> history = List.of(new Progress(0.5, NONE, 40e6), new Progress(1, COST, 42e6));
        return new Outcome(Status.SOLVED, draft.plan(), null, history, Map.of("solving", 1.0));
    }

    private void write(Outcome outcome) throws IOException {
        try (PlanFolderWriter writer = PlanFolderWriter.open(folder)) {
            writer.write(draft.scenario(), outcome, NOTES);
        }
    }

    private void edit(String name, String before, String after) throws IOException {
        String text = Files.readString(folder.resolve(name));
        assertThat(text).contains(before);
        Files.writeString(folder.resolve(name), text.replace(before, after));
    }

    private static void writeText(Path file, String text) {
        try {
            Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private JsonNode json(String name) throws IOException {
        return Json.MAPPER.readTree(folder.resolve(name).toFile());
    }

    private List<CSVRecord> rows(String name) throws IOException {
        try (CSVParser parser =
                CSVFormat.DEFAULT.builder().setHeader().get().parse(Files.newBufferedReader(folder.resolve(name)))) {
            return parser.getRecords();
        }
    }

    private List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    @Test
    void theGeoPackageHoldsWhatTheMapHolds() throws IOException {
        write(solved());
        Path file = folder.resolve("plan.gpkg");
        List<JsonNode> stations = json("plan.geojson")
                .path("features")
                .valueStream()
                .filter(feature -> feature.at("/properties/kind").asText().equals("station"))
                .toList();
        SiteLayer layer = SiteLayer.read(file, "plan.gpkg", ReadOptions.DEFAULT.withLayer("stations"));
        List<String> header = layer.attributes().header();
        assertThat(layer.attributes().rows()).hasSize(3).allSatisfy(row -> {
            JsonNode feature = stations.get((int) row.number() - 1);
            assertThat(row.cells().get(header.indexOf("site")))
                    .isEqualTo(feature.at("/properties/site").asText());
            assertThat(Double.parseDouble(row.cells().get(header.indexOf("cost_per_kg"))))
                    .isEqualTo(feature.at("/properties/cost_per_kg").asDouble());
        });
        assertThatThrownBy(() -> Lines.read(file, "plan.gpkg", ReadOptions.DEFAULT))
                .hasMessageContaining("hubs, pipelines, plants, stations, truck_routes");
    }
}
