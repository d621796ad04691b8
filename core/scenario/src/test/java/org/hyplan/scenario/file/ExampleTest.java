package org.hyplan.scenario.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hyplan.geo.Network;
import org.hyplan.geo.Router;
import org.hyplan.scenario.Hub;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.reader.DefinitionReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Networks from shapefiles, on the shipped example. */
class ExampleTest {
    private static final Path EXAMPLE = RoundTripTest.ROOT.resolve("examples/po-valley");

    private static Scenario read(String... overrides) {
        return DefinitionReader.read(EXAMPLE, null, List.of(overrides)).scenario();
    }

    private static boolean isTree(Network network) {
        return network.components().size() == 1
                && network.edges().size() == network.nodes().size() - 1;
    }

    @Test
    void itTakesTwentyLinesAndSurvivesWriting(@TempDir Path folder) throws IOException {
        assertThat(Files.readAllLines(EXAMPLE.resolve("scenario.yaml"))).hasSizeLessThanOrEqualTo(20);
        RoundTripTest.assertSurvivesWriting(SampleFiles.read(EXAMPLE).definition(), folder.resolve("scenario.json"));
    }

    @Test
    void eachNetworkHasItsOwnReduction() {
        assertThat(isTree(read().corridors())).isFalse();
        Scenario scenario = read("version=1");
        assertThat(isTree(scenario.corridors())).isTrue();
        assertThat(isTree(scenario.roads())).isFalse();
        assertThat(isTree(read("roads.reduction=steiner").roads())).isTrue();
    }

    @Test
    void hubsArePickedBySeedOnTheirOwnNetwork() {
        Scenario scenario = read();
        assertThat(scenario.hubs())
                .hasSize(6)
                .isEqualTo(read().hubs())
                .isNotEqualTo(read("hub_picking.seed=2").hubs());
        assertThat(read("hubs=none").hubs()).isEmpty();
        for (Hub hub : scenario.hubs()) {
            assertThat(scenario.corridors().indexOf(hub.id()).isPresent())
                    .isEqualTo(hub.mode().equals("pipeline"));
            assertThat(scenario.roads().indexOf(hub.id()).isPresent())
                    .isEqualTo(hub.mode().equals("liquid_truck"));
        }
    }

    @Test
    void aRuleCoversTheWholeWayBetweenTwoSites() {
        Scenario scenario =
                read("corridors.reduction=tree", "pipelines=[{from: reformer-pavia, to: novara, build: required}]");
        assertThat(scenario.pipelineRules().keySet())
                .containsExactlyInAnyOrderElementsOf(new Router(scenario.corridors())
                        .edges("reformer-pavia", "novara")
                        .orElseThrow());
        assertThat(isTree(scenario.corridors())).isTrue();
    }

    @Test
    void misplacedSitesAreRefused() {
        assertThatThrownBy(() -> read("stations=[{id: S, lon: 45.46, lat: 9.19, demand_t_per_day: 1}]"))
                .hasMessageContainingAll(
                        "lon 45.46, lat 9.19 lies 5,", "km from the road network. Are lon and lat swapped?");
        assertThatThrownBy(() -> read("stations=[{id: Rome, lon: 12.5, lat: 41.9, demand_t_per_day: 1}]"))
                .hasMessageContaining("roads.max_spur_km");
        assertThatThrownBy(() -> read("stations=[{id: S, demand_t_per_day: 1}]"))
                .hasMessageContaining("lon and lat are missing");
    }

    @Test
    void settingsReachTheShapefileReader() {
        assertThatThrownBy(() -> read("roads.filter.surface=paved")).hasMessageContainingAll("roads.shp", "surface");
        assertThatThrownBy(() -> read("roads.crs=EPSG:1")).hasMessageContaining("roads.shp");
    }

    @Test
    void aForbiddenWayLeavesItsSitesTheirSpurs() {
        // In the railways' tree, Manerbio lies beyond the plant's junction, and Montichiari beyond Brescia's.
        Router router = new Router(
                read("corridors.reduction=tree", "pipelines=[{from: solar-brescia, to: brescia, build: forbidden}]")
                        .corridors());
        assertThat(router.distanceKm("solar-brescia", "brescia")).isInfinite();
        assertThat(router.distanceKm("solar-brescia", "manerbio")).isFinite();
        assertThat(router.distanceKm("brescia", "montichiari")).isFinite();
    }

    @Test
    void roadRulesReachTheNetwork() {
        Network roads = read("roads={file: roads.shp, km_per_hour: {fclass: {motorway: 80}}, closed: {fclass: trunk}}")
                .roads();
        assertThat(roads.edges()).extracting(edge -> edge.traffic().kmPerHour()).containsOnly(80.0, 0.0);
        assertThat(roads.lengthKm()).isLessThan(read().roads().lengthKm());
    }
}
