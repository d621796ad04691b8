package org.hyplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hyplan.api.Result;
import org.hyplan.api.Study;
import org.hyplan.geo.Network;
import org.hyplan.input.InputException;
import org.hyplan.plan.Progress;
import org.hyplan.plan.folder.PlanFolder;
import org.hyplan.scenario.definition.CostFactors;
import org.hyplan.scenario.definition.Definition;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Layers, areas, lines across country and gas pipelines. On the equator, a degree is 111.319 km to the east and 110.574
 * to the north. A km of new pipe costs 100,000 a year, and nothing else costs anything.
 */
class RoutesTest {
    private static final double EAST_KM = 111.3195;
    private static final double NORTH_KM = 110.5743;
    private static final String BASE = """
            version: 2
            discount_rate: 0
            time: {steps: 1, days_per_step: 365}
            hubs: none
            pathways: [pipeline]
            modes: {pipeline: {conditioning: {capex_per_kg_per_day: 0, kwh_per_kg: 0}, pipe: {capex_per_km: 1e5, capex_per_km_per_m2: 0, life_years: 1, om_share: 0}}}
            plants: [{id: p, type: import, max_t_per_day: 999, cost_per_kg: 0, lon: 0, lat: 0}]
            stations: [{id: s, kind: industry, demand_t_per_day: 1, lon: 1, lat: 0}]
            corridors: {file: rail.geojson}
            """;
    private static final String MIDDLE = "polygon: [[0.4, -0.1], [0.6, -0.1], [0.6, 0.05], [0.4, 0.05]]";
    private static final String LAKE = "corridors.areas={lake: {" + MIDDLE + ", build: forbidden}}";
    private static final String GAS =
            "corridors.gas_pipelines={file: gas.geojson, diameter_column: dn, diameter_unit: mm, conversion_capex_per_km: 2e4}";

    @TempDir
    Path folder;

    /** A straight railway, and a road that crosses it twice without sharing a vertex. */
    @BeforeEach
    void writeLayers() throws IOException {
        layer("rail", line("", "[0, 0], [1, 0]"));
        layer("road", line("", "[0.3, -0.05], [0.3, 0.1], [0.7, 0.1], [0.7, -0.05]"));
        layer(
                "gas",
                line("\"dn\": 300", "[0.2, 0.01], [0.5, 0.01]"),
                line("\"dn\": \"DN 200\"", "[0.5, 0.01], [0.8, 0.01]"));
    }

    @Test
    void aFactorChangesTheCostButNeitherTheLengthNorThePressure() throws IOException {
        Map<String, String> plain = pipes(solved(EAST_KM)).get(0);
        List<Map<String, String>> dear =
                pipes(solved(2.5 * EAST_KM, "corridors={file: rail.geojson, cost_factor: 2.5}"));

        assertThat(dear).singleElement().satisfies(pipe -> assertThat(pipe).containsEntry("cost_factor", "2.5"));
        for (String column : List.of("length_km", "size", "outlet_bar", "highest_m_per_s", "capacity_t_per_day")) {
            assertThat(dear.get(0).get(column)).isNotNull().isEqualTo(plain.get(column));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"full", "tree", "steiner"})
    void aPipeChangesLayersWhereTheyCrossIfThatPays(String reduction) throws IOException {
        solved(
                0.6 * EAST_KM + 0.5 * (0.4 * EAST_KM + 0.2 * NORTH_KM),
                "corridors.layers={road: {file: road.geojson, cost_factor: 0.5}}",
                "corridors.reduction=" + reduction);
        solved(
                EAST_KM,
                "corridors.layers={road: {file: road.geojson, cost_factor: 0.7}}",
                "corridors.reduction=" + reduction);
    }

    @Test
    void aLooseEndReachesAnotherLayerWithinItsSnap() throws IOException {
        layer("road", line("", "[0.3, 0.0001], [0.3, 0.1], [0.7, 0.1], [0.7, 0.0001]"));
        solved(EAST_KM + 0.2 * NORTH_KM, LAKE, "corridors.layers={road: {file: road.geojson, snap_m: 12}}");
        assertThatThrownBy(() -> read(LAKE, "corridors.layers={road: {file: road.geojson, snap_m: 10}}"))
                .hasMessageContaining("no plant can reach s");
    }

    @Test
    void ofTwinLinesTheCheaperStaysAndOnlyIfItIsAsShort() throws IOException {
        layer("twin", line("", "[0, 0], [0.2, 0], [0.5, 0], [1, 0]"));
        assertThat(corridors("corridors.layers={twin: {file: twin.geojson, cost_factor: 0.8}}")
                        .edges())
                .hasSize(1);
        solved(0.8 * EAST_KM, "corridors.layers={twin: {file: twin.geojson, cost_factor: 0.8}}");
        // A shorter line loses less pressure, so it stays although it costs more.
        assertThat(corridors("corridors.layers={road: {file: road.geojson, cost_factor: 0.3}}")
                        .edges())
                .hasSize(4);
    }

    @Test
    void aDearAreaCountsForTheLengthWithinIt() throws IOException {
        solved(1.4 * EAST_KM, "corridors.areas={town: {" + MIDDLE + ", cost_factor: 3}}");
        solved(
                2 * (0.5 + 0.3 * 2 + 0.2 * 3) * EAST_KM,
                "corridors.cost_factor=2",
                "corridors.areas={town: {" + MIDDLE
                        + ", cost_factor: 3}, hills: {polygon: [[0.5, -1], [0.9, -1], [0.9, 1], [0.5, 1]], cost_factor: 2}}");
    }

    @Test
    void aHoleIsNoPartOfItsArea() throws IOException {
        layer(
                "moor",
                feature(
                        "",
                        "Polygon",
                        "[[0.2, -1], [0.8, -1], [0.8, 1], [0.2, 1], [0.2, -1]], [[0.3, -0.5], [0.7, -0.5], [0.7, 0.5], [0.3, 0.5], [0.3, -0.5]]"));
        solved(1.2 * EAST_KM, "corridors.areas={moor: {file: moor.geojson, cost_factor: 2}}");
    }

    @Test
    void aPipeGoesRoundAForbiddenArea() throws IOException {
        solved(EAST_KM + 0.2 * NORTH_KM, LAKE, "corridors.layers={road: road.geojson}");
        assertThatThrownBy(() -> read(LAKE)).hasMessageContaining("no plant can reach s");
    }

    @Test
    void aSpurAvoidsAForbiddenAreaAndTheLineIsUsedUpToItsEdge() throws IOException {
        solved(
                0.4 * EAST_KM + Math.hypot(0.1 * EAST_KM, 0.2 * NORTH_KM),
                "corridors.areas={lake: {polygon: [[0.4, -0.1], [2, -0.1], [2, 0.1], [0.5, 0.1], [0.4, 0]], build: forbidden}}",
                "stations.s.lon=0.5",
                "stations.s.lat=0.2");
    }

    @Test
    void aSiteInAForbiddenAreaGetsNoPipe() throws IOException {
        Study study = read(
                "roads=rail.geojson",
                "pathways=[pipeline, gas_truck]",
                "corridors.areas={park: {polygon: [[0.9, -1], [2, 0], [0.9, 1]], build: forbidden}}");

        assertThat(study.warnings()).anyMatch(warning -> warning.message().endsWith("in a forbidden area: s."));
        assertThat(study.solve(SolveSettings.DEFAULT).stationModes()).containsEntry("s", "gas_truck");
    }

    @Test
    void linesAcrossCountryJoinNearSitesAndSkirtForbiddenAreas() throws IOException {
        solved(1.5 * EAST_KM, "corridors={cross_country: {max_km: 120, cost_factor: 1.5}}");
        solved(
                2 * Math.hypot(0.4 * EAST_KM, 0.05 * NORTH_KM) + 0.2 * EAST_KM,
                "corridors={cross_country: {max_km: 120}}",
                LAKE);
        assertThatThrownBy(() -> read("corridors={cross_country: {max_km: 110}}"))
                .hasMessageContaining("no plant can reach s");
    }

    @Test
    void aGasPipelineIsConvertedAtItsOwnDiameterEvenInAForbiddenArea() throws IOException {
        double spursKm = 2 * Math.hypot(0.2 * EAST_KM, 0.01 * NORTH_KM);
        List<Map<String, String>> pipes =
                pipes(solved(spursKm + 0.2 * 0.6 * EAST_KM, GAS, "corridors.gas_pipelines.max_spur_km=30", LAKE));

        assertThat(pipes)
                .filteredOn(pipe -> "true".equals(pipe.get("converted")))
                .extracting(pipe -> pipe.get("diameter_m"))
                .containsExactlyInAnyOrder("0.3", "0.2");
    }

    @Test
    void aConversionMayCostMoreForAWiderPipe() throws IOException {
        layer("gas", line("\"dn\": null", "[0, 0], [1, 0]"));
        solved(
                (0.2 + Math.PI * 0.254 * 0.254) * EAST_KM,
                GAS,
                "corridors.gas_pipelines.conversion_capex_per_km_per_m2=1e5",
                "corridors.gas_pipelines.diameter_unit=inch",
                "corridors.gas_pipelines.default_diameter=20");
    }

    @Test
    void areasApplyToATableOfLinks() throws IOException {
        String links =
                "corridors={nodes: [{id: j, lon: 0.5, lat: 0.5}], links: [{from: p, to: s, length_km: 120, cost_factor: 1.1}, {from: p, to: j, length_km: 80}, {from: j, to: s, length_km: 80, cost_factor: 2}]}";
        solved(120 * 1.1 * 1.2, links, "corridors.areas={town: {" + MIDDLE + ", cost_factor: 2}}");
        solved(240, links, LAKE);
    }

    @Test
    void underAYearlyLimitEachLineKeepsItsOwnFactor() throws IOException {
        layer("rail", line("", "[0, 0], [0.4, 0]"), line("", "[0.4, 0], [1, 0]"));
        Definition definition = read(
                        "rollout={years: [2030, 2040]}",
                        "policy.max_new_pipeline_km_per_year=20",
                        "corridors.areas={town: {" + MIDDLE + ", cost_factor: 4}}")
                .reading()
                .definition();

        assertThat(CostFactors.in(definition.parameters().get(0)).byEdge().values())
                .singleElement()
                .satisfies(factor -> assertThat(factor).isCloseTo(2, within(1e-6)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "areas={a: {polygon: [[0, 0], [1, 1], [1, 0], [0, 1]], build: forbidden}} | corridors.areas.a.polygon: this polygon crosses itself at lon 0.50000, lat 0.50000",
                "areas={a: {polygon: [[0, 0], [1, 1]], build: forbidden}} | corridors.areas.a.polygon: this polygon has no area",
                "areas={a: {polygon: [], build: forbidden}} | corridors.areas.a.polygon: this polygon has no area",
                "areas={a: {polygon: [[0, 0], [1, 1], [5e5, 5e6]], build: forbidden}} | is not on Earth",
                "areas={a: {file: bad.geojson, cost_factor: 2}} | record 2: this polygon crosses itself at lon 0.50000",
                "areas={a: {file: bad.geojson, cost_factor: 2}} | record 3: this is a line that does not close",
                "areas={a: {file: bad.geojson}} | corridors.areas.a: give either build: forbidden, or a cost_factor",
                "areas={a: {file: rail.geojson, cost_factor: 2}} | holds no polygons",
                "layers={a: {file: road.geojson, cost_factor: 0}} | corridors.layers.a.cost_factor: expected a number above 0",
                "layers={a: {cost_factor: 2}} | corridors.layers.a.file: this value is missing",
                "cross_country={cost_factor: 2} | corridors.cross_country.max_km: this value is missing",
                "gas_pipelines.diameter_unit=cm | record 1, dn: 300 cm is no pipeline's diameter",
                "gas_pipelines.diameter_column=d | there is no column d among dn",
                "gas_pipelines.file=odd.geojson | record 1, dn: expected one diameter",
                "gas_pipelines.file=odd.geojson | record 2, dn: this pipeline has no diameter",
                "gas_pipelines.file=odd.geojson | record 3, dn: 0 mm is no pipeline's diameter"
            })
    void aFaultIsRefusedWithItsPlace(String setting, String message) throws IOException {
        layer(
                "bad",
                feature("", "Polygon", "[[0, 0], [1, 0], [0, 1], [0, 0]]"),
                feature("", "Polygon", "[[0, 0], [1, 1], [1, 0], [0, 1], [0, 0]]"),
                line("", "[0, 0], [1, 1]"));
        layer(
                "odd",
                line("\"dn\": \"1,000\"", "[0, 0], [1, 0]"),
                line("", "[0, 0], [1, 1]"),
                line("\"dn\": 0", "[0, 0], [0, 1]"));

        assertThatThrownBy(() -> read(GAS, "corridors." + setting))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anUploadNamesNoLayerOutsideItsFolder() throws IOException {
        Path upload = Files.createDirectory(folder.resolve("upload"));
        Files.copy(folder.resolve("rail.geojson"), upload.resolve("rail.geojson"));
        Files.writeString(upload.resolve("scenario.yaml"), BASE);
        for (String setting : List.of(
                "corridors.layers={a: ../road.geojson}",
                "corridors.areas={a: {file: ../road.geojson, cost_factor: 2}}",
                GAS.replace("gas.geojson", "../gas.geojson"))) {
            assertThatThrownBy(() -> Study.readUpload(upload, "scenario.yaml", List.of(setting), Map.of()))
                    .hasMessageContaining("lies outside the upload");
        }
    }

    static LongStream seeds() {
        return Enclosure.seeds(6);
    }

    /** The plain model has every link on its own, and none of the fast one's merging, trees and cuts. */
    @ParameterizedTest
    @MethodSource("seeds")
    void theBoundHoldsWithCostFactors(long seed) throws IOException {
        Random random = new Random(new Random(seed).nextLong());
        List<String> nodes = new ArrayList<>(List.of("p", "s", "t", "u", "j1", "j2", "j3"));
        Collections.shuffle(nodes, random);
        List<String> links = IntStream.range(1, 9)
                .mapToObj(i -> "{from: %s, to: %s, length_km: %s, cost_factor: %s}"
                        .formatted(
                                nodes.get(i % 7),
                                nodes.get(i < 7 ? random.nextInt(i) : (i + 1 + random.nextInt(6)) % 7),
                                5 + random.nextInt(150),
                                (2 + random.nextInt(40)) / 10.0))
                .toList();
        String[] settings = {
            "options={simplify: true, hydraulics: " + (seed % 2 == 0) + "}",
            "technology.hydraulics={sizes: {DN100: {}, DN250: {}}, booster: {max_per_100_km: 0}}",
            "modes.pipeline.pipe.capex_per_km_per_m2=4e6",
            "stations={rows: [{id: s}, {id: t}, {id: u}], defaults: {kind: industry, demand_t_per_day: "
                    + (5 + random.nextInt(60)) + "}}",
            "corridors={links: " + links + "}"
        };
        Progress fast = Enclosure.solve(read(settings).reading().definition(), Method.FAST, 0.002)
                .last();
        settings[0] = settings[0].replace("simplify: true", "simplify: false");
        double plain = Enclosure.wholeYear(read(settings).reading().definition())
                .last()
                .costPerYear();

        assertThat(fast.gap()).isLessThanOrEqualTo(0.002);
        assertThat(fast.costPerYear()).isGreaterThanOrEqualTo((1 - Enclosure.PRECISION) * plain);
        assertThat(fast.lowerBoundPerYear()).isLessThanOrEqualTo((1 + 1e-4) * plain);
    }

    /** The plan costs this many km of plain pipe, and its snapshot holds the same scenario. */
    private Result solved(double pricedKm, String... overrides) throws IOException {
        Study study = read(overrides);
        Result result = study.solve(SolveSettings.DEFAULT.withGap(1e-5));
        assertThat(result.costPerYear() / 1e5).isCloseTo(pricedKm, within(0.02));
        study.writeSnapshot(folder.resolve("snapshot.json"));
        assertThat(Study.read(folder.resolve("snapshot.json")).reading().definition())
                .isEqualTo(study.reading().definition());
        return result;
    }

    private List<Map<String, String>> pipes(Result result) throws IOException {
        result.write(folder.resolve("plan"));
        assertThat(PlanFolder.read(folder.resolve("plan")).faults()).isEmpty();
        List<String[]> rows = Files.readAllLines(folder.resolve("plan/pipe_sizes.csv")).stream()
                .map(row -> row.split(",", -1))
                .toList();
        return rows.stream()
                .skip(1)
                .map(row -> IntStream.range(0, row.length)
                        .boxed()
                        .collect(Collectors.toMap(i -> rows.get(0)[i], i -> row[i])))
                .toList();
    }

    private Network corridors(String... overrides) throws IOException {
        return read(overrides).reading().scenario().corridors();
    }

    private Study read(String... overrides) throws IOException {
        return Study.read(Files.writeString(folder.resolve("scenario.yaml"), BASE), null, List.of(overrides));
    }

    private void layer(String name, String... features) throws IOException {
        Files.writeString(
                folder.resolve(name + ".geojson"),
                "{\"type\": \"FeatureCollection\", \"features\": [" + String.join(",", features) + "]}");
    }

    private static String line(String properties, String points) {
        return feature(properties, "LineString", points);
    }

    private static String feature(String properties, String type, String coordinates) {
        return "{\"type\": \"Feature\", \"properties\": {%s}, \"geometry\": {\"type\": \"%s\", \"coordinates\": [%s]}}"
                .formatted(properties, type, coordinates);
    }
}
