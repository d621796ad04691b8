package com.example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanRegionTest {
    private static final String SCENARIO = """
            version: 2
            name: One station
            carbon_price_per_t: 90
            time: {steps: 1, days_per_step: 364}
            plants: [{id: works, type: reformer_ccs, max_t_per_day: 10}]
            stations: [{id: depot, demand_t_per_day: 1}]
            hubs: none
            roads:
              links:
                rows: [{from: works, to: depot, length_km: 50}]
            corridors:
              links:
                rows: [{from: works, to: depot, length_km: 50}]
            """;

    @TempDir
    Path folder;

    @Test
    void aSmallStationIsServedByTruck() throws IOException {
        assertLinesMatch(
                List.of("Status: SOLVED", "Cost a year: \\d+", "Lower bound: \\d+", "depot is served by .*truck"),
                plan());
    }

    @Test
    void demandAboveAllSupplyHasNoPlan() throws IOException {
        List<String> lines = plan("stations.depot.demand_t_per_day=20");
        assertEquals("Status: INFEASIBLE", lines.get(lines.size() - 1));
    }

    private List<String> plan(String... changes) throws IOException {
        Files.writeString(folder.resolve("scenario.yaml"), SCENARIO);
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PlanRegion.plan(folder, List.of(changes), new PrintStream(printed, true, UTF_8));
        return printed.toString(UTF_8).lines().toList();
    }
}
