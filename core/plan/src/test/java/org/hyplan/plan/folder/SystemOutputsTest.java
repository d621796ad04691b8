package org.hyplan.plan.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hyplan.plan.Draft.series;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hyplan.compiler.Compiler;
import org.hyplan.component.ComponentModel;
import org.hyplan.plan.Case;
import org.hyplan.plan.Cases;
import org.hyplan.plan.Margins;
import org.hyplan.plan.verify.Audited;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.definition.Definition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The figures of energy systems and roll-outs, against the arithmetic of {@link Cases}. */
class SystemOutputsTest {
    @TempDir
    Path folder;

    @Test
    void aPlanReadsBackExactly() throws IOException {
        for (Case planned : List.of(Cases.twoNodes(), Cases.fromNode(0), Cases.trucksThenPipe())) {
            PlanFile.write(planned.plan(), folder.resolve("plan.json"));
            assertThat(PlanFile.read(folder.resolve("plan.json"))).isEqualTo(planned.plan());
        }
    }

    @Test
    void summarisesTheSystemByTechnology() {
        JsonNode summary = summary(Cases.twoNodes());
        Map.ofEntries(
                        Map.entry("/system/capacity_mw/gas", 80.0),
                        Map.entry("/system/capacity_mw/battery", 25.0),
                        Map.entry("/system/storage_t/cavern", 2.0),
                        Map.entry("/system/link_mw_km/line", 8000.0),
                        Map.entry("/system/power_mwh_per_year/wind", 4380.0 * 216),
                        Map.entry("/system/hydrogen_t_per_year/pem", 5475.0),
                        Map.entry("/system/curtailed_mwh_per_year/wind", 4380.0 * 34),
                        Map.entry("/system/rationed_mwh_per_year", 4380.0 * 4),
                        Map.entry("/system/co2_t_per_year/gas", 175_200.0),
                        Map.entry("/mean_prices/power_per_mwh", (120 * 70 + 90 * 1000) / 210.0),
                        Map.entry("/mean_prices/hydrogen_per_kg", 3.0),
                        Map.entry("/investment_given_per_year", 200 * 5 + 500.0),
                        Map.entry("/binding_policies/0/marginal_cost_per_year", 12.0),
                        Map.entry("/cost_per_year_by_stage/rationing", 17_520_000.0))
                .forEach((key, value) ->
                        assertThat(summary.at(key).asDouble()).as(key).isCloseTo(value, within(1e-6)));
    }

    @Test
    void nothingIsPerKgBesideADemandForPower() throws IOException {
        JsonNode summary = summary(Cases.twoNodes());
        assertThat(List.of("/cost_per_kg", "/lower_bound_per_kg", "/emissions/co2_kg_per_kg", "/net_present_cost"))
                .allMatch(key -> summary.at(key).isNull());
        assertThat(table(Cases.twoNodes(), "costs_by_stage.csv").stream().skip(1))
                .isNotEmpty()
                .allMatch(row -> row.endsWith(","));
    }

    @Test
    void aMeanPriceNeedsThePriceOfAllDemand() {
        Case unpriced = Cases.fromNode(5)
                .with("plan.margins.prices", List.of(new Margins.Price("n", Carrier.HYDROGEN, series(2000))));
        assertThat(summary(unpriced).at("/mean_prices/hydrogen_per_kg").isNull())
                .isTrue();
    }

    @Test
    void tablesOfStepsHaveAColumnForEachSeriesInUse() throws IOException {
        assertThat(table(Cases.twoNodes(), "system_flows.csv"))
                .containsExactly(
                        "step,days,line-ab:forward_mw,pipe-ab:forward_t_per_day", "1,182.5,100,15", "2,182.5,40,15");
        assertThat(table(Cases.twoNodes(), "system_levels.csv")).contains("1,182.5,300,2,0.5");
        assertThat(table(Cases.twoNodes(), "system_dispatch.csv")).contains("2,182.5,50,50,10,0,10,0,4,4");
        Case odd = Cases.twoNodes()
                .with("plan.margins.prices.0", new Margins.Price("=x,y", Carrier.POWER, series(-1.23456789)));
        assertThat(table(odd, "prices.csv"))
                .startsWith("step,days,\"'=x,y:power:per_mwh\",b:hydrogen:per_kg", "1,182.5,-1.234568,2");
    }

    @Test
    void theMapHasNodesAndLinks() {
        JsonNode features = PlanMap.of(costed(Cases.twoNodes())).path("features");
        assertThat(features.findValuesAsText("kind")).containsExactly("link", "link", "node", "node");
        assertThat(features.at("/0/geometry/coordinates")).hasToString("[[9.0,45.0],[10.0,45.0]]");
        assertThat(features.at("/0/properties/new_size").asDouble()).isEqualTo(40);
        assertThat(features.at("/3/properties/output_mwh_per_year").asDouble()).isEqualTo(4380 * 80);
    }

    @Test
    void aRolloutIsLevelisedAndListsItsYears() {
        JsonNode summary = summary(Cases.trucksThenPipe());
        assertThat(summary.path("cost_basis").asText()).isEqualTo("levelised");
        assertThat(summary.path("net_present_cost").asDouble()).isCloseTo(5 * (10_893_440 + 9_004_000), within(1e-6));
        assertThat(summary.path("cost_per_kg").asDouble())
                .isCloseTo((10_893_440 + 9_004_000) / 5_760_000.0, within(1e-12));
        assertThat(summary.at("/years/0/stations_by_mode/liquid_truck").asInt()).isEqualTo(1);
        assertThat(summary.at("/years/1/investment").asDouble()).isCloseTo(280_000, within(1e-6));
        assertThat(summary.at("/cost_per_year_by_mode/liquid_truck").asDouble())
                .isCloseTo(10_893_440 / 2.0, within(1e-6));
    }

    @Test
    void aRolloutsTablesSayWhatStandsAndWhenAStationMoves() throws IOException {
        Case moving = Cases.trucksThenPipe();
        assertThat(table(moving, "station_modes.csv"))
                .endsWith("2030,near,Near,liquid_truck,2880,,2035", "2035,near,Near,pipeline,2880,liquid_truck,2035");
        assertThat(table(moving, "capacities.csv"))
                .contains("2035,conditioner,smr,liquid_truck,8,0,t_per_day", "2035,fleet,,liquid_truck,1,0,vehicles");
        assertThat(table(moving, "pipe_sizes.csv").get(1))
                .startsWith("2035,0,smr,near,10,true")
                .endsWith(",10,8,2880");
        assertThat(table(moving, "investments.csv"))
                .hasSize(7)
                .contains("2035,transport,pipe,pipeline,,,0,,,0.01,m2,20000,4000");
    }

    @Test
    void packsSeriesToFourDigits() {
        // 1 is the 45,001st four-digit number from 1e-5, and 2 × 45,001 is 21, 62, 18 in base 64.
        assertThat(PackedSeries.of(series(0, 1, 1.0004, -1, Double.NaN, 0.99996, 1, 1)))
                .isEqualTo("AAAV+S.V+T-V+S");
    }

    private static CostedYears costed(Case planned) {
        assertThat(planned.verify().violations()).isEmpty();
        ComponentModel model = Compiler.compile(Definition.of(planned.scenario()));
        return CostedYears.of(model, planned.plan(), Audited.of(model, planned.plan()));
    }

    private static JsonNode summary(Case planned) {
        return Summary.figures(Definition.of(planned.scenario()), costed(planned), 1);
    }

    private List<String> table(Case planned, String name) throws IOException {
        costed(planned).tables().stream()
                .filter(table -> table.name().equals(name))
                .findFirst()
                .orElseThrow()
                .write(folder);
        return Files.readAllLines(folder.resolve(name));
    }
}
