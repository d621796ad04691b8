package org.hyplan.scenario.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hyplan.geo.Location;
import org.hyplan.geo.LongSpurs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** valley.opl is the source of the PBF files, which osmium 1.15 wrote. */
class MapsTest extends MapFixture {
    private static final String NORTH = "[9,45],[9.1,45.1],[9.2,45]";

    @ParameterizedTest
    @ValueSource(strings = {"valley.osm.pbf", "valley-plain.osm.pbf"})
    void openStreetMapsTagsBindTrucks(String file) {
        // The tunnel is banned and the footway is no road. One way leads out by the north, and one back by the south.
        String roads = "roads.file=" + file;
        assertThat(roundTripKm(roads)).isCloseTo(BY_NORTH_KM + BY_SOUTH_KM, within(0.05));
        assertThat(roundTripKm(roads, "roads.one_way={}")).isCloseTo(2 * BY_NORTH_KM, within(0.05));
        assertThat(roundTripKm(roads, "roads.closed={}")).isCloseTo(2 * STRAIGHT_KM, within(0.05));
        assertThat(roundTripKm(roads, "roads.filter={highway: footway}")).isCloseTo(2 * 19.30, within(0.05));
        assertThat(warnings(roads)).singleElement().asString().contains("1 of 3 roads are closed");
    }

    @Test
    void corridorsAreItsRailwaysCutAtTheEdge() {
        LoadedScenario loaded = load("modes={}", "corridors=valley.osm.pbf");
        assertThat(loaded.scenario().corridors().edges())
                .isNotEmpty()
                .allMatch(edge -> edge.geometry().contains(new Location(9.1, 44.95)));
        assertThat(loaded.warnings().toString()).contains("1 ways have nodes outside the file");
    }

    @ParameterizedTest
    @ValueSource(strings = {"valley.osm.pbf", "valley-plain.osm.pbf"})
    void fillingStationsAndWorksAreSites(String file) {
        String[] keys = {
            "roads.file=valley.kml",
            "plants={file: " + file + ", defaults: {type: reformer, max_t_per_day: 5}}",
            "stations={file: " + file + ", total_demand_t_per_year: 400, share_by: capacity}"
        };
        assertThat(tPerYearById(keys)).isEqualTo(Map.of("n10", 300.0, "w6", 100.0));
        assertThat(read(keys).plants()).singleElement().satisfies(plant -> {
            assertThat(plant.name()).isEqualTo("Works");
            assertThat(plant.location().distanceKm(new Location(9, 45))).isLessThan(0.001);
        });
    }

    @Test
    void aDownloadThatBrokeOffIsRefused() throws IOException {
        byte[] whole = Files.readAllBytes(folder.resolve("valley.osm.pbf"));
        Files.write(folder.resolve("cut.osm.pbf"), Arrays.copyOf(whole, whole.length - 20));
        assertThat(error("roads.file=cut.osm.pbf")).contains("cut short", "Download it again");
        assertThat(error("roads={file: valley.osm.pbf, layer: rivers}")).contains("roads, railways, fuel, industrial");
    }

    @ParameterizedTest
    @ValueSource(strings = {"valley.kml", "valley.kmz"})
    void kmlHasRoadsAndSitesInOneFile(String file) throws IOException {
        SampleFiles.zip(
                folder.resolve("valley.kmz"),
                Map.of("doc.kml", Files.readAllBytes(folder.resolve("valley.kml")), "files/icon.png", new byte[9]));
        assertThat(roundTripKm("roads={file: " + file + ", filter: {folder: Roads}}"))
                .isCloseTo(2 * BY_NORTH_KM, within(0.05));
        assertThat(tPerYearById("stations={file: " + file + ", total_demand_t_per_year: 400, share_by: pop}"))
                .isEqualTo(Map.of("Süd & Ost", 300.0, "Nord", 100.0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "`ref`: [`A1`, `E5`]",
                "`ref`: `['A1', 'E5']`",
                "`ref`: `(2:A1,E5)`",
                "`ref`: `A1; E5`",
                "`other_tags`: `\\`lanes\\`=>\\`2\\`,\\`ref\\`=>\\`E5\\``",
                "`other_tags`: {`ref`: `A1;E5`}",
                "`tags`: {`ref`: `E5`}"
            })
    void listsAndPackedTagsMatchRules(String properties) {
        layer("roads.geojson", line(properties, "[9,45],[9.2,45]"), line("", NORTH));
        assertThat(roundTripKm("roads.closed={ref: E5}")).isCloseTo(2 * BY_NORTH_KM, within(0.05));
        assertThat(roundTripKm("roads.filter={ref: E5}")).isCloseTo(2 * STRAIGHT_KM, within(0.05));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "`tunnel`: `yes`",
                "`BRIDGE`: `T`",
                "`bridge`: [`no`, `viaduct`]",
                "`tunnel`: true",
                "`f_code`: `AP030`, `loc`: 4",
                "`other_tags`: `\\`bridge\\`=>\\`yes\\``"
            })
    void aSiteJoinsNoTunnelOrBridge(String marks) {
        String underneath = "stations.S.lon=9.19";
        layer("roads.geojson", line(marks, "[9,45],[9.3,45]"), line("`tunnel`: `F`", "[9.3,45],[9.19,45.001]"));
        // To lon 9.3, back by 0.11°, and down a spur of 0.001°.
        assertThat(roundTripKm(underneath, "plants.P.lon=9.3")).isCloseTo(2 * (8.674 + 0.111), within(0.05));
        layer("roads.geojson", line("`tunnel`: `no`", "[9,45],[9.3,45]"), line("", "[9.3,45],[9.19,45.001]"));
        assertThat(roundTripKm(underneath)).isCloseTo(2 * 14.98, within(0.05));
    }

    @Test
    void tagsThatAShapefileCutShortAreDoubted() {
        layer("roads.geojson", line("`other_tags`: `\\`note\\`=>\\`" + "x".repeat(245) + "`", "[9,45],[9.2,45]"));
        assertThat(warnings()).singleElement().asString().contains("1 features have tags that are cut short");
    }

    @Test
    void theProposedSnapJoinsMostIslands() {
        // Gaps of 0.0005° and 0.001° east, the second beyond the first, and one of 0.1° north.
        layer(
                "roads.geojson",
                line("", "[9,45],[9.2,45]"),
                line("", "[9.2005,45],[9.3,45]"),
                line("", "[9.301,45],[9.35,45]"),
                line("", "[9,45.1],[9.01,45.1]"));
        assertThat(warnings())
                .singleElement()
                .asString()
                .contains("islands (3)", "gap of 39.4 m", "snap_m of 80 would join 2 of the 3");
        assertThat(warnings("roads.snap_m=80"))
                .singleElement()
                .asString()
                .contains("islands (1)", "gap of 11.1 km", "No snap joins any");
    }

    @Test
    void longSpursAndRunsAreNamedBySite() {
        layer("roads.geojson", line("", "[9,45],[13,45]"));
        assertThat(warnings("stations.S.lon=13", "stations.S.lat=45.3", "technology.driving.km_per_hour=60"))
                .anyMatch(each -> each.contains("Süd (33.3 km)"))
                .anyMatch(each -> each.contains("driver's day") && each.contains("P to Süd (11.6 h)"));
    }

    @Test
    void aLongSpurIsSetApartFromItsRoad() {
        Location site = new Location(9.3, 45);
        LongSpurs drawn = LongSpurs.of(read("stations.S.lon=9.3").roads(), Set.of("P", "S"));
        assertThat(drawn.spurs()).containsExactly(List.of(new Location(9.2, 45), site));
        assertThat(drawn.rest().edges())
                .singleElement()
                .satisfies(road -> assertThat(road.geometry()).doesNotContain(site));
        assertThat(LongSpurs.of(
                                read("stations.S.lon=9.3", "roads={links: [{from: P, to: S, length_km: 30}]}")
                                        .roads(),
                                Set.of("P", "S"))
                        .spurs())
                .isEmpty();
    }
}
