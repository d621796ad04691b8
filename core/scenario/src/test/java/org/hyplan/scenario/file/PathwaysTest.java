package org.hyplan.scenario.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.EnergySystem.Demand;
import org.hyplan.scenario.EnergySystem.Exchange;
import org.hyplan.scenario.EnergySystem.Link;
import org.hyplan.scenario.EnergySystem.RunningCost;
import org.hyplan.scenario.EnergySystem.Store;
import org.hyplan.scenario.EnergySystem.Unit;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Sizing.Point;
import org.hyplan.scenario.Sizing.Tier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathwaysTest extends SystemFixture {
    private EnergySystem system(String... overrides) {
        return read(Stream.concat(
                                Stream.of("links=[]", "routes=[{from: A, to: B, length_km: 100}]"),
                                Arrays.stream(overrides))
                        .toArray(String[]::new))
                .system();
    }

    @Test
    void stagesStandOnlyWhereTheyCanCarrySomething() {
        EnergySystem system = system("pathways=[lohc_truck]");
        assertThat(system.demands()).extracting(Demand::carrier).containsExactly(new Carrier("delivered"));
        assertThat(system.units())
                .extracting(Unit::id)
                .containsExactly(
                        "grid",
                        "maker",
                        "lohc_truck.conditioning@A",
                        "lohc_truck.truck.entry@A",
                        "lohc_truck.station@B");
        assertThat(system.stores()).extracting(Store::id).containsExactly("lohc_truck.conditioning.storage@A");
        assertThat(system.links()).extracting(Link::carrier).containsExactly(new Carrier("lohc_truck.truck"));
    }

    /** The costs per kg over 100 km with the catalogue's figures at 8%, worked apart from this code. */
    @ParameterizedTest
    @CsvSource({"gas_truck, 0.596", "liquid_truck, 0.235"})
    void aTruckCostsItsTripsAndItsFleet(String mode, double perKg) {
        Link link = system("pathways=[" + mode + "]", "technology.driving.hours_per_day=5.479452")
                .links()
                .get(0);
        Tier tier = link.sizing().tiers().get(0);
        double recoveryOverTwelveYears = 0.13270;
        double yearly =
                tier.capexPerUnit() * (recoveryOverTwelveYears + tier.lifetime().omShare())
                        + tier.annuityPerUnit()
                        + link.sizing().upkeepPerUnit();
        assertThat((link.costPerAmount() + yearly / 365) / 1000).isCloseTo(perKg, within(0.001));
    }

    @Test
    void aPathwayThatIsOffMayKeepItsFigures() {
        for (String off : List.of("pathways.gas_truck.enabled=false", "modes.gas_truck.enabled=false")) {
            assertThat(system("pathways={gas_truck: {}, pipeline: {}}", "technology.tractor.capex=2e5", off)
                            .links())
                    .extracting(Link::id)
                    .containsExactly("pipeline.pipe@A-B");
        }
    }

    @Test
    void aPipeHasAFixedChargeAndAGasPipelineIsASecondTier() {
        List<Tier> tiers = system(
                        "pathways=[pipeline]",
                        "routes=[{from: A, to: B, length_km: 100, convertible_diameter_cm: 20, conversion_capex_per_km: 1e5}]")
                .links()
                .get(0)
                .sizing()
                .tiers();
        assertThat(tiers).hasSize(2);
        assertThat(tiers.get(0).capexCurve().get(0)).isEqualTo(new Point(0, 33_600_000));
        assertThat(tiers.get(0).capexPerUnit()).isCloseTo(54_150, within(5.0));
        assertThat(tiers.get(1).max()).isCloseTo(232, within(0.5));
        assertThat(tiers.get(1).capexCurve()).extracting(Point::capex).containsExactly(1e7, 1e7);
    }

    @Test
    void aStagesPowerIsBoughtOrDrawnAtANode() {
        String stages = "pathways.own.stages=[{id: pump, nodes: B, kwh_per_kg: 2.4, loss: 0.2}]";
        Unit bought = unit("own.pump@B", stages);
        assertThat(bought.costs()).containsExactly(new RunningCost("power", Series.of(360)));
        assertThat(bought.co2TPerAmount()).isCloseTo(0.288, EXACT);
        assertThat(bought.exchanges()).extracting(Exchange::perRate).containsExactly(-1.0, 0.8);

        Unit drawn =
                unit("own.pump@B", stages, "pathways.own.power_from=A", "pathways.own.stages.pump.figures_per=output");
        assertThat(drawn.costs()).isEmpty();
        assertThat(drawn.exchanges()).extracting(Exchange::node).containsExactly("B", "B", "A");
        assertThat(drawn.exchanges().stream().mapToDouble(Exchange::perRate).toArray())
                .containsExactly(new double[] {-1.25, 1, -0.1}, EXACT);
    }
}
