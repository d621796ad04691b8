package org.hyplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hyplan.api.Result;
import org.hyplan.api.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Corridors with loops. */
class CorridorsTest {
    private static final String RAIL =
            "[[20, -30], [21, -30]], [[21, -30], [21, -30.8]], [[21, -30.8], [20, -30.8]], [[20, -30.8], [20, -30]], [[20, -30], [19.9, -30]], [[21, -30], [21.1, -30]], [[21, -30.8], [21.1, -30.8]], [[20, -30.8], [19.9, -30.8]]";

    @TempDir
    Path folder;

    static LongStream seeds() {
        return Enclosure.seeds(3);
    }

    /** A Steiner tree is the shortest spanning tree of its terminals and some of the other nodes. */
    @ParameterizedTest
    @MethodSource("seeds")
    void theShortestNetworkIsFoundAndProven(long seed) throws IOException {
        Random random = new Random(new Random(seed).nextLong());
        int nodes = 14;
        int terminals = 5;
        List<int[]> edges = IntStream.range(1, 3 * nodes)
                .mapToObj(i -> new int[] {
                    i % nodes,
                    i < nodes ? random.nextInt(i) : (i + 1 + random.nextInt(nodes - 1)) % nodes,
                    1 + random.nextInt(30)
                })
                .sorted(Comparator.comparingInt(edge -> edge[2]))
                .toList();
        int shortest = Integer.MAX_VALUE;
        for (int others = 0; others < 1 << (nodes - terminals); others++) {
            int used = (others << terminals) | ((1 << terminals) - 1);
            int[] part = IntStream.range(0, nodes).toArray();
            int km = 0;
            int joins = 0;
            for (int[] edge : edges) {
                int one = part[edge[0]];
                int other = part[edge[1]];
                if (((used >> edge[0]) & (used >> edge[1]) & 1) == 1 && one != other) {
                    Arrays.setAll(part, node -> part[node] == one ? other : part[node]);
                    km += edge[2];
                    joins++;
                }
            }
            shortest = joins == Integer.bitCount(used) - 1 ? Math.min(shortest, km) : shortest;
        }
        Result result = Study.read(Files.writeString(
                        folder.resolve("scenario.yaml"),
                        """
   version: 2
   discount_rate: 0
   time: {steps: 1, days_per_step: 365}
   hubs: none
   pathways: [pipeline]
   modes: {pipeline: {conditioning: {capex_per_kg_per_day: 0, kwh_per_kg: 0}, pipe: {capex_per_km: 1e5, capex_per_km_per_m2: 0, life_years: 1, om_share: 0}}}
   plants: [{id: n0, type: import, max_t_per_day: 99, cost_per_kg: 0}]
   stations: {rows: [{id: n1}, {id: n2}, {id: n3}, {id: n4}], defaults: {demand_t_per_day: 1, kind: industry}}
   corridors:
   """ + "  links: "
                                + edges.stream()
                                        .map(edge -> "{from: n" + edge[0] + ", to: n" + edge[1] + ", length_km: "
                                                + edge[2] + "}")
                                        .toList()))
                .solve(SolveSettings.DEFAULT.withGap(1e-5));
        assertThat(result.costPerYear()).isCloseTo(1e5 * shortest, within(1.0));
        assertThat(result.lowerBoundPerYear()).isCloseTo(1e5 * shortest, within(1.0 * shortest));
    }

    @Test
    void aSiteFarFromTheCorridorsGetsNoPipe() throws IOException {
        Study study = region(RAIL);
        assertThat(study.warnings())
                .anyMatch(warning -> warning.message().matches("these sites get no pipe.*far \\(1\\d\\d.*"));
        assertThat(study.solve(SolveSettings.DEFAULT).stationModes())
                .containsEntry("near", "pipeline")
                .containsEntry("far", "gas_truck");
    }

    @Test
    void aTreeSaysWhatDetourItForces() throws IOException {
        // The northern side, of 96 km, is the ring's longest. The other three have 273.
        assertThat(region(RAIL, "corridors.reduction=tree").warnings())
                .anyMatch(warning -> warning.message().contains("273 km for 96 from"));
    }

    @Test
    void aSecondTrackIsNoCandidate() throws IOException {
        String tracks =
                "[[20, -30], [20.2, -30]], [[20.2, -30], [20.8, -30]], [[20.2, -30], [20.5, -30.0001], [20.8, -30]], [[20.8, -30], [21, -30]]";
        assertThat(region(tracks).reading().scenario().corridors().lengthKm()).isCloseTo(96.5, within(0.2));
        assertThat(region(tracks, "corridors.twin_m=0")
                        .reading()
                        .scenario()
                        .corridors()
                        .lengthKm())
                .isCloseTo(1.6 * 96.5, within(0.2));
    }

    private Study region(String rail, String... overrides) throws IOException {
        lines("rail", rail);
        lines("roads", "[[20, -30], [23, -30]]");
        return Study.read(Files.writeString(folder.resolve("scenario.yaml"), """
   version: 2
   time: {steps: 1, days_per_step: 365}
   roads: roads.geojson
   corridors: {file: rail.geojson}
   hubs: none
   plants: [{id: p, type: reformer_ccs, lon: 20, lat: -30, max_t_per_day: 900}]
   stations: [{id: near, lon: 21, lat: -30, demand_t_per_day: 200}, {id: far, lon: 23, lat: -30, demand_t_per_day: 1}]
   """), null, List.of(overrides));
    }

    private void lines(String name, String coordinates) throws IOException {
        Files.writeString(
                folder.resolve(name + ".geojson"),
                "{\"type\": \"FeatureCollection\", \"features\": [{\"type\": \"Feature\", \"properties\": {}, \"geometry\": {\"type\": \"MultiLineString\", \"coordinates\": ["
                        + coordinates + "]}}]}");
    }
}
