package org.hyplan.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Layers, areas and gas pipelines in an upload, and what the API and the GeoPackage then say of the pipes. */
class PipesIT {
    /** On the equator, the works lie 800 km east of the port, and hills cover half of the way. */
    private static final String SCENARIO = """
            version: 2
            time: {steps: 1, days_per_step: 365}
            hubs: none
            pathways: [pipeline]
            plants: [{id: port, type: import, max_t_per_day: 999, cost_per_kg: 3, lon: 0, lat: 0}]
            stations:
              - {id: works, kind: industry, demand_t_per_day: 100, lon: 7.18652, lat: 0}
              - {id: mill, kind: industry, demand_t_per_day: 5, lon: 0, lat: 1}
            technology: {hydraulics: {min_bar: 60, sizes: {DN200: {}}, booster: {max_per_100_km: 0.125}}}
            corridors:
              layers: {rail: rail.geojson}
              areas: {hills: {file: hills.geojson, cost_factor: 2}}
              gas_pipelines: {file: gas.geojson, diameter_column: dn, diameter_unit: mm, conversion_capex_per_km: 1e5}
            """;

    private final Cluster cluster = Cluster.shared();
    private final Api results = cluster.results.api;

    @Test
    void aPipeHasItsSizePressuresSpeedAndBoosters(@TempDir Path folder) throws Exception {
        String run = cluster.optimizer.api.create(
                "/runs",
                new Api.Upload()
                        .file("scenario.yaml", SCENARIO)
                        .file("rail.geojson", layer("LineString", "[[0, 0], [7.18652, 0]]"))
                        .file("gas.geojson", layer("LineString", "[[0, 0], [0, 1]]"))
                        .file(
                                "hills.geojson",
                                layer("Polygon", "[[[1, -1], [4.59326, -1], [4.59326, 1], [1, 1], [1, -1]]]")));
        results.awaitEnd(run, "finished");

        List<JsonNode> pipes = results.items("/runs/" + run + "/routes");
        assertThat(pipes)
                .filteredOn(pipe -> pipe.path("converted").asBoolean())
                .singleElement()
                .satisfies(pipe -> assertThat(pipe.path("size").asText()).isEqualTo("30.0 cm"));
        assertThat(results.get("/runs/" + run + "/routes?format=geojson").findValues("properties"))
                .isEqualTo(pipes);
        assertThat(results.get("/runs/" + run + "/stations/works").path("routes"))
                .filteredOn(pipe -> pipe.path("length_km").asDouble() > 700)
                .singleElement()
                .isIn(pipes)
                .satisfies(PipesIT::assertIsTheLongPipe);

        try (Connection layers = DriverManager.getConnection(
                        "jdbc:sqlite:" + results.download(run, folder).resolve("plan.gpkg"));
                Statement query = layers.createStatement();
                ResultSet row = query.executeQuery("SELECT * FROM pipelines WHERE length_km > 700")) {
            var pipe = Api.JSON.createObjectNode();
            assertThat(row.next()).isTrue();
            for (int column = 1; column <= row.getMetaData().getColumnCount(); column++) {
                pipe.set(row.getMetaData().getColumnName(column), Api.JSON.valueToTree(row.getObject(column)));
            }
            assertIsTheLongPipe(pipe);
        }
    }

    /** By an independent table, 100 t a day fall from 100 to 76.44 bar in 400 km of DN200. At 6.14 kg/m³, that is 5.84 m/s. */
    private static void assertIsTheLongPipe(JsonNode pipe) {
        assertThat(pipe.path("size").textValue()).isEqualTo("DN200");
        assertThat(pipe.path("boosters").intValue()).isEqualTo(1);
        assertThat(pipe.path("length_km").doubleValue()).isCloseTo(800, within(0.01));
        assertThat(pipe.path("cost_factor").doubleValue()).isCloseTo(1.5, within(1e-4));
        assertThat(pipe.path("inlet_bar").doubleValue()).isCloseTo(100, within(0.01));
        assertThat(pipe.path("outlet_bar").doubleValue()).isCloseTo(76.44, within(0.02));
        assertThat(pipe.path("lowest_bar").doubleValue()).isCloseTo(76.44, within(0.02));
        assertThat(pipe.path("highest_m_per_s").doubleValue()).isCloseTo(5.84, within(0.01));
    }

    private static String layer(String type, String coordinates) {
        return """
                {"type": "FeatureCollection", "features": [
                  {"type": "Feature", "properties": {"dn": 300}, "geometry": {"type": "%s", "coordinates": %s}}]}
                """.formatted(type, coordinates);
    }
}
