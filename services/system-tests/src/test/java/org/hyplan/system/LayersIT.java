package org.hyplan.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The formats and road rules of the command line, in the packaged network-builder. */
@Tag("slow")
class LayersIT {
    // From the plant, a short one-way road leads to the station, and a longer two-way road leads round.
    private static final String ROADS = """
            {"type": "FeatureCollection", "features": [
              {"type": "Feature", "properties": {"oneway": "F", "fclass": "trunk"},
               "geometry": {"type": "LineString", "coordinates": [[9, 45], [9.5, 45]]}},
              {"type": "Feature", "properties": {"oneway": "B", "fclass": "primary"},
               "geometry": {"type": "LineString", "coordinates": [[9, 45], [9.25, 45.4], [9.5, 45]]}}]}
            """;
    private static final String SCENARIO = """
            version: 1
            carbon_price_per_t: 90
            plants: [{id: plant, type: reformer, max_t_per_day: 20, lon: 9, lat: 45}]
            stations: [{id: "007", name: "=1+1", demand_t_per_year: 700, lon: 9.5, lat: 45}]
            hubs: none
            modes: {pipeline: {enabled: false}}
            """;
    private static final String RULES =
            "roads: {file: roads.geojson, one_way: {oneway: F}, km_per_hour: {fclass: {trunk: 80}}}";

    private final Cluster cluster = Cluster.shared();
    private final Api builder = cluster.builder.api;

    @Test
    void aStoredNetworkKeepsItsRoadRules(@TempDir Path folder) throws IOException {
        String roads = builder.create(
                "/networks",
                new Api.Upload()
                        .file("roads.geojson", ROADS)
                        .field("one_way", "oneway=F")
                        .field("km_per_hour", "fclass=trunk:80"));
        builder.awaitNetwork(roads);
        Api.Upload scenario = new Api.Upload()
                .file("scenario.yaml", SCENARIO)
                .field("set", "name=rules")
                .field("roads", roads);
        String run = cluster.optimizer.api.create("/runs", scenario);
        cluster.assertOneResult(run);

        Files.writeString(folder.resolve("roads.geojson"), ROADS);
        Files.writeString(folder.resolve("rules.yaml"), SCENARIO + RULES);
        Program.hyplan(Map.of(), "solve", folder.resolve("rules.yaml"), "--out", folder.resolve("local"))
                .assertExit(0);
        Path plan = cluster.results.api.download(run, folder);
        assertThat(plan.resolve("scenario-snapshot.json"))
                .hasSameBinaryContentAs(folder.resolve("local/scenario-snapshot.json"));
        JsonNode row =
                cluster.results.api.items("/runs/" + run + "/costs?by=station").get(0);
        assertThat(List.of(row.path("station").textValue(), row.path("name").textValue()))
                .containsExactly("007", "=1+1");

        scenario.field("corridors", roads).field("set", "modes.pipeline.enabled=true");
        assertThat(cluster.optimizer.api.post("/runs", scenario).detail(422)).contains("rules for trucks");

        String geoPackage = builder.create(
                "/networks", new Api.Upload().files(plan, "plan\\.gpkg").field("layer", "truck_routes"));
        assertThat(builder.awaitNetwork(geoPackage).at("/statistics/features").asInt())
                .isEqualTo(1);
    }

    @Test
    void anUnusedOneWayFlagDrawsAWarning() throws IOException {
        String id = builder.create("/networks", new Api.Upload().file("roads.geojson", ROADS));
        assertThat(builder.awaitNetwork(id).at("/warnings/0/message").asText()).contains("oneway is not used");
    }
}
