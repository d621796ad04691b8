package org.hyplan.scenario.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SiteLayersTest extends MapFixture {
    private static String town(String properties, double lon) {
        return feature(properties, "Point", lon + ",45");
    }

    @Test
    void idsAreMadeAndATotalIsShared() {
        layer(
                "towns.geojson",
                town("`nam`: `Ash`, `pop`: 30", 9.05),
                town("`nam`: `Ash`, `pop`: 10", 9.1),
                town("`nam`: `UNK`, `pop`: 60", 9.15),
                town("`nam`: `Elm`, `pop`: `-99.0`", 9.2));
        String towns =
                "stations={file: towns.geojson, no_data: [UNK, -99], total_demand_t_per_year: 1000, share_by: pop}";
        assertThat(tPerYearById(towns)).isEqualTo(Map.of("Ash", 300.0, "Ash-2", 100.0, "station-3", 600.0));
        assertThat(warnings(towns)).anyMatch(each -> each.contains("left out: Elm"));
        assertThat(error(towns, "stations.no_data=UNK")).contains("row 4 (Elm)", "-99");
        assertThat(tPerYearById("stations={file: towns.geojson, total_demand_t_per_year: 1000}")
                        .values())
                .containsOnly(250.0);
    }

    @Test
    void layersAreJoined() {
        layer("a.geojson", town("`id`: 1, `pop`: 1", 9.05), town("`id`: 2, `pop`: 2", 9.1));
        write("b.csv", "Depots\nLon;Lat;people\n9,15;45;5\n");
        layer("c.geojson", town("`id`: 1", 9.2));
        assertThat(tPerYearById(
                        "stations={total_demand_t_per_year: 800, share_by: pop, parts: {towns: a.geojson, depot: {file: b.csv, share_by: people},"
                                + " port: {file: c.geojson, defaults: {demand_t_per_year: 7}}}}"))
                .isEqualTo(Map.of("1", 100.0, "2", 200.0, "depot-1", 500.0, "1-2", 7.0));
    }

    @Test
    void polygonsShareByTheirAreaAndCountOnce() {
        layer(
                "towns.geojson",
                box("`name`: `A`, `pop`: 0", 9, 45, 9.01, 45.01),
                box("`name`: `B`, `pop`: 0", 9.1, 45, 9.13, 45.01),
                line("`name`: `A`", "[9,45],[9.01,45],[9.01,45.01],[9,45.01],[9,45]"));
        String towns = "stations={file: towns.geojson, total_demand_t_per_year: 400, share_by: area_km2}";
        assertThat(tPerYearById(towns)).isEqualTo(Map.of("A", 100.0, "B", 300.0));
        assertThat(error(towns, "stations.share_by=pop")).contains("0 or empty in every row");
    }

    @Test
    void rowsOfTotalsAndUnitsAreToldFromSites() {
        String head = "id,lon,lat,demand_t_per_year\n";
        write("s.csv", head + "a,9.1,45,10\nb,9.2,45,20\nTotal,,,30\n");
        assertThat(tPerYearById("stations=s.csv")).containsOnlyKeys("a", "b");
        assertThat(warnings("stations=s.csv")).singleElement().asString().contains("row 4", "row of totals");
        write("s.csv", head + "a,9.1,45,10\nb,9.2,45,20\nTotal,9.15,45,25\n");
        assertThat(tPerYearById("stations=s.csv")).containsOnlyKeys("a", "b", "Total");
        write("s.csv", head + ",°,°,kg/a\na,9.1,45,10\n");
        assertThat(error("stations=s.csv")).contains("row 2", "row of units (° ° kg/a)");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name:\u00A0x",
                "name\u00A0: x",
                "time: {steps:\u00A052}",
                "\u00A0name: x",
                "discount_rate: 0.08\u00A0"
            })
    void aNoBreakSpaceIsNamed(String line) {
        write("scenario.yaml", BASE + line + "\n");
        assertThat(error()).contains("line 7", "no-break space");
        write("scenario.yaml", BASE + "name: Val\u00A0d'Aosta # note:\u00A0x\n");
        assertThat(read().name()).isEqualTo("Val\u00A0d'Aosta");
    }

    @Test
    void plantsAreProposedWhereTheyAreAllowed() {
        write("scenario.yaml", """
                version: 1
                stations: [{id: S, demand_t_per_day: 8, lon: 9.2, lat: 45.0}]
                hubs: none
                modes: {pipeline: {enabled: false}}
                roads: roads.geojson
                """);
        layer("roads.geojson", line("", "[9,45],[9.5,45],[10,45],[10.5,45],[11,45]"));
        assertThat(warnings())
                .singleElement()
                .asString()
                .contains("8 reformer plants are proposed", "bound hold for those places");
        // The middles of four equal stretches.
        assertThat(lons("plant_picking.count=4"))
                .containsExactly(new double[] {9.25, 9.75, 10.25, 10.75}, within(0.08));

        layer("land.geojson", box("", 9, 44, 10, 46));
        layer("lake.geojson", box("", 8, 44, 9.5, 46));
        assertThat(lons("plant_picking={count: 1, inside: land.geojson, outside: [lake.geojson]}"))
                .containsExactly(new double[] {9.75}, within(0.01));
        layer("land.geojson", box("", 10, 45.04, 10.02, 45.06));
        assertThat(lons("plant_picking.inside=land.geojson")).containsExactly(new double[] {10.01}, within(0.001));
        assertThat(error("plant_picking={inside: land.geojson, outside: land.geojson}"))
                .contains("no place");
    }

    private double[] lons(String rule) {
        return read(rule).plants().stream()
                .mapToDouble(plant -> plant.location().lon())
                .toArray();
    }
}
