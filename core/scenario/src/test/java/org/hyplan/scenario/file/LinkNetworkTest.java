package org.hyplan.scenario.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.geo.Network;
import org.hyplan.scenario.PipelineRule;
import org.hyplan.scenario.Scenario;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LinkNetworkTest extends ReaderFixture {
    /** A triangle P, S, T. The side from P to S passes the junction j, where a dead end starts. */
    @BeforeEach
    void writeTriangle() {
        write("scenario.yaml", """
                version: 1
                plants: [{id: P, type: reformer, max_t_per_day: 10}]
                stations: [{id: S, demand_t_per_day: 1}, {id: T, demand_t_per_day: 1}]
                hubs: none
                roads: {links: links.csv}
                corridors: {links: links.csv}
                """);
        write("links.csv", "from,to,length_km\nP,j,4\nj,S,6\nS,T,20\nP,T,25\nj,end,1\n");
    }

    /** Each corridor as its ends and km, then any rule with the existing cross-section in cm². */
    private List<String> corridors(String... overrides) {
        Scenario scenario = read(overrides);
        Network network = scenario.corridors();
        return IntStream.range(0, network.edges().size())
                .mapToObj(index -> {
                    Network.Edge edge = network.edges().get(index);
                    PipelineRule rule = scenario.pipelineRule(index);
                    return String.join(
                                    "-",
                                    Stream.of(edge.from(), edge.to())
                                            .map(node ->
                                                    network.nodes().get(node).id())
                                            .sorted()
                                            .toList())
                            + " " + Math.round(edge.lengthKm())
                            + (rule.equals(PipelineRule.OPEN)
                                    ? ""
                                    : " " + rule.build().name().toLowerCase(Locale.ROOT) + " "
                                            + Math.round(rule.existingAreaM2() * 10_000));
                })
                .sorted()
                .toList();
    }

    @Test
    void corridorsDefaultToATreeAndRoadsToAll() {
        assertThat(corridors()).containsExactly("P-S 10", "S-T 20");
        assertThat(read().roads().lengthKm()).isEqualTo(55);
        assertThat(warnings()).anyMatch(warning -> warning.contains("reduction: full"));
        assertThat(corridors("corridors.reduction=full")).containsExactly("P-S 10", "P-T 25", "S-T 20");
        assertThat(corridors("corridors.reduction=steiner")).containsExactly("P-S 10", "S-T 20");
        assertThat(corridors("corridors.reduction=none")).hasSize(5);
    }

    @Test
    void theTreeAvoidsAForbiddenLink() {
        assertThat(corridors("pipelines=[{from: T, to: S, build: forbidden}]")).containsExactly("P-S 10", "P-T 25");
    }

    @Test
    void theTreeStartsFromARequiredLink() {
        write("c.csv", "from,to,length_km,build\nP,S,10,\nS,T,20,\nP,T,25,required\n");
        assertThat(corridors("corridors.links=c.csv")).containsExactly("P-S 10", "P-T 25 required 0");
    }

    @Test
    void anExistingPipeFollowsThePath() {
        assertThat(corridors("pipelines=[{from: P, to: S, existing_diameter_cm: 20}]"))
                .containsExactly("P-j 4 optional 314", "S-T 20", "S-j 6 optional 314");
    }

    @Test
    void aPipeThatMayNotGrowStaysBesideTheTree() {
        assertThat(corridors("pipelines=[{from: S, to: T, existing_diameter_cm: 10, build: forbidden}]"))
                .containsExactly("P-S 10", "P-T 25", "S-T 20 forbidden 79");
    }

    @Test
    void aLinkOfItsOwnSurvivesReduction() {
        assertThat(corridors("pipelines=[{from: P, to: T, length_km: 90}]"))
                .containsExactly("P-S 10", "P-T 90", "S-T 20");
    }

    @Test
    void aSiteMayBeMissingFromOneNetworkUnlessItNeedsIt() {
        String onlyS = "corridors.links=[{from: P, to: S, length_km: 7}]";
        assertThat(corridors(onlyS)).containsExactly("P-S 7");
        assertThat(error(onlyS, "stations.T.modes=pipeline")).contains("no plant can reach T by pipeline");
    }

    @Test
    void aLikelyTypoInAnEndIsAWarning() {
        assertThat(warnings("corridors.links=[{from: P, to: t, length_km: 7}, {from: t, to: S, length_km: 7}]"))
                .anyMatch(warning -> warning.contains("t is no site") && warning.contains("Did you mean T?"));
    }

    @Test
    void aLinkShorterThanTheStraightLineIsAWarning() {
        assertThat(warnings("plants.P.lon=9", "plants.P.lat=45", "stations.T.lon=9", "stations.T.lat=46"))
                .anyMatch(warning -> warning.contains("row 5") && warning.contains("straight line of 111."));
    }
}
