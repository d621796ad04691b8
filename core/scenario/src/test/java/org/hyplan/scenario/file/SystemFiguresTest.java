package org.hyplan.scenario.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.EnergySystem.Exchange;
import org.hyplan.scenario.EnergySystem.RunningCost;
import org.hyplan.scenario.EnergySystem.Unit;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Sizing.Point;
import org.hyplan.scenario.Sizing.Tier;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.format.Catalogue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Keys in the analyst's units become figures in MW, t/day, MWh and t. Expected values are worked by hand. */
class SystemFiguresTest extends SystemFixture {
    @Test
    void anElectrolyserIsSizedInMegawattsOfInput() {
        Unit maker =
                unit("maker", each("units.maker.capex_per_kw=500; units.maker.life_years=20; units.maker.max_mw=100"));
        // At 48 kWh/kg, a tonne a day takes 2 MW.
        assertThat(maker.exchanges())
                .containsExactly(new Exchange("A", Carrier.HYDROGEN, 1), new Exchange("A", Carrier.POWER, -2));
        assertThat(sizing(maker).max()).isEqualTo(50);
        assertThat(sizing(maker).tiers().get(0).capexPerUnit()).isEqualTo(1_000_000);
    }

    @Test
    void runningCostsArePerTonne() {
        Unit maker = unit(
                "maker",
                "units.maker.fuel=gas",
                "units.maker.fuel_mmbtu_per_kg=0.15",
                "fuels.gas.price_per_mwh=[34.12141633, 0]",
                "units.maker.captured_kg_per_kg=9",
                "units.maker.water_l_per_kg=10",
                "units.maker.oxygen_kg_per_kg=8",
                "prices={co2_storage_per_t: 20, water_per_m3: 4, oxygen_per_kg: 0.05}");
        assertThat(maker.costs())
                .extracting(RunningCost::item)
                .containsExactly("fuel", "co2_storage", "water", "oxygen");
        // A MWh is 3.412141633 million Btu, so the gas costs 10 for each.
        assertThat(maker.costs().stream()
                        .mapToDouble(cost -> cost.perAmount().at(0))
                        .toArray())
                .containsExactly(new double[] {1500, 180, 40, -400}, within(1e-5));
        assertThat(maker.costs().get(0).perAmount().at(1)).isZero();
    }

    @Test
    void aSaleEarnsAPriceThatMayBeNegative() {
        Unit sale = unit(
                "sale",
                "profiles.spot=[40, -10]",
                "units=[{id: maker, node: A, makes: hydrogen, kwh_per_kg: 48},"
                        + " {id: grid, node: A, makes: power, price_per_mwh: 50},"
                        + " {id: sale, node: A, takes: power, price_profile: spot, price_scale: 0.5}]");
        assertThat(sale.sizing()).isNull();
        assertThat(sale.exchanges()).containsExactly(new Exchange("A", Carrier.POWER, -1));
        assertThat(sale.costs()).containsExactly(new RunningCost("sale", Series.of(-20, 5)));
    }

    @Test
    void aRowsAnnuityReplacesTheCataloguesCapex() {
        Tier tier = sizing(unit("maker", "units.maker.type=electrolyser", "units.maker.annuity_per_kg_per_h=24"))
                .tiers()
                .get(0);
        assertThat(tier.capexPerUnit()).isZero();
        assertThat(tier.annuityPerUnit()).isCloseTo(1000, EXACT);
    }

    @Test
    void aTypeThatSaysWhatItMakesTakesNothingFromTheCatalogue() {
        String placed = "units.maker.type=electrolyser";
        assertThat(unit("maker", placed, "unit_types.electrolyser={om_share: 0.1}")
                        .clean())
                .isTrue();
        assertThat(unit("maker", placed, "unit_types.electrolyser={makes: hydrogen}")
                        .sizing())
                .isNull();
    }

    @Test
    void everyBuiltInTypeCanBePlaced() {
        String units = String.join(
                ", ",
                Catalogue.types(Node.of(Node.Kind.MAP, Catalogue.ORIGIN), "unit_types")
                        .entries()
                        .keySet());
        String[] overrides = {
            "nodes.A.demand_mw=5",
            "profiles={wind: [0.3, 0.4], solar: [0.1, 0.2]}",
            "fuels.gas.price_per_mwh=30",
            "prices.co2_storage_per_t=20",
            "units=[{node: A, type: [" + units + "]}]",
            "stores=[{node: A, type: [battery, salt_cavern, tank]}]"
        };
        assertThat(warnings(overrides)).isEmpty();
        EnergySystem system = read(overrides).system();
        assertThat(system.units())
                .hasSize(11)
                .allSatisfy(unit -> assertThat(sizing(unit).tiers()).hasSize(1));
        assertThat(system.stores())
                .hasSize(3)
                .allSatisfy(store -> assertThat(store.rate()).isNotNull());
    }

    @ParameterizedTest
    @CsvSource({"0.66, 20, 200, 8", "0.5, 1, 1000, 22", "0.9, 50, 60, 2"})
    void anExponentBecomesFewPointsCloseToTheTrueCost(double exponent, double least, double largest, int mostPoints) {
        Tier tier = sizing(unit(
                        "maker",
                        each(
                                "units.maker.reference_capex=1e8; units.maker.reference_t_per_day=50; units.maker.life_years=20;"
                                        + " units.maker.scale_exponent=" + exponent + "; units.maker.min_new_t_per_day="
                                        + least
                                        + "; units.maker.max_t_per_day=" + largest)))
                .tiers()
                .get(0);
        List<Point> curve = tier.capexCurve();
        assertThat(curve).hasSizeBetween(2, mostPoints);
        assertThat(List.of(curve.get(0).size(), curve.get(curve.size() - 1).size()))
                .containsExactly(least, largest);
        for (int piece = 1; piece < curve.size(); piece++) {
            Point from = curve.get(piece - 1);
            Point to = curve.get(piece);
            for (int i = 0; i <= 1000; i++) {
                double size = from.size() + i * (to.size() - from.size()) / 1000;
                assertThat(tier.capexPerUnit() * size + from.capex() + i * (to.capex() - from.capex()) / 1000)
                        .isCloseTo(1e8 * Math.pow(size / 50, exponent), withinPercentage(0.2));
            }
        }
    }

    @Test
    void aFixedChargeAndALeastSizeAreAFlatCurve() {
        Tier tier = sizing(unit(
                        "maker",
                        each("units.maker.capex_if_built=7e6; units.maker.min_new_t_per_day=5;"
                                + " units.maker.max_new_t_per_day=30; units.maker.life_years=20")))
                .tiers()
                .get(0);
        assertThat(tier.capexCurve()).containsExactly(new Point(5, 7e6), new Point(30, 7e6));
    }

    @Test
    void vehiclesMakeADemandAtNodesAndStations() {
        String[] overrides = {
            "vehicle_types={bus: {hydrogen_share: 0.3, km_per_year: 60000, kg_per_100_km: 8},"
                    + " car: {hydrogen_share: 0.1, km_per_year: 10000, kg_per_100_km: 1}}",
            "nodes=[{id: A}, {id: B, vehicles: {bus: 200, car: 1000}}]",
            "plants=[{id: P, type: node, node: A}]",
            "stations=stations.csv",
            "roads={links: [{from: P, to: S, length_km: 50}]}",
            "demand_scale=2"
        };
        write("stations.csv", "id,vehicles.bus\nS,100\n");
        Scenario scenario = read(overrides);
        assertThat(scenario.plants().get(0).source()).isEqualTo(new Plant.FromNode("A"));
        assertThat(scenario.time().yearly(scenario.system().demands().get(0).rate()))
                .isCloseTo(2 * 298, EXACT);
        assertThat(scenario.time().yearly(scenario.stations().get(0).demandTPerDay()))
                .isCloseTo(2 * 144, EXACT);
    }

    @Test
    void partsAreJoinedAndPricedRowsAreTiers() {
        write("fleet.csv", "Bus,Sun,Other\nA,30,9\nB,,9\n");
        write("sun.csv", "step,A\n1,0.1\n2,0.3\n");
        write("tiers.csv", "from,to,max_new_t_per_day,annuity_per_kg_per_day\nA,B,5,1\nB,A,7,2\n");
        EnergySystem system = read(
                        "profiles.solar={file: sun.csv, column_per_id: true}",
                        "units={parts: {own: [{node: A, type: electrolyser}, {node: A, type: solar, max_mw: 90}],"
                                + " old: {file: fleet.csv, columns: {node: Bus}, wide: {column: existing_mw, types: {solar: Sun}}}}}",
                        "link_types.pipe.carries=hydrogen",
                        "links={defaults: {type: pipe}, parts: {new: tiers.csv, old: [{from: A, to: B, existing_t_per_day: 2}]}}")
                .system();
        assertThat(system.units()).extracting(Unit::id).containsExactly("electrolyser@A", "solar@A");
        Unit solar = system.units().get(1);
        assertThat(List.of(sizing(solar).existing(), sizing(solar).max())).containsExactly(30.0, 90.0);
        assertThat(solar.running().availability()).isEqualTo(Series.of(0.1, 0.3));
        assertThat(system.links()).singleElement().satisfies(link -> {
            assertThat(link.sizing().existing()).isEqualTo(2);
            assertThat(link.sizing().tiers()).extracting(Tier::max).containsExactly(5.0, 7.0);
            assertThat(link.sizing().tiers()).extracting(Tier::annuityPerUnit).containsExactly(1000.0, 2000.0);
        });
    }

    @Test
    void sampledDaysArePickedAveragedAndWarnedOf() {
        // The value is the hour of the year, from 0. The last day lacks six hours.
        write(
                "hours.csv",
                IntStream.range(0, 8754).mapToObj(String::valueOf).collect(Collectors.joining("\n", "load\n", "\n")));
        String[] overrides = {
            "time={hours_per_step: 12, sample_days: [365, 2]}",
            "profiles.load={file: hours.csv, complete_last_day: true}",
            "nodes.A.power_profile=load"
        };
        Scenario scenario = read(overrides);
        assertThat(scenario.time().repeats()).isEqualTo(182.5);
        assertThat(scenario.time().durationDays(0)).isCloseTo(0.5, EXACT);
        assertThat(scenario.system().demands().get(0).rate().toArray())
                .containsExactly(new double[] {8741.5, 8753.5 - 12, 29.5, 41.5}, within(1e-6));
        assertThat(warnings(overrides)).singleElement().asString().contains("ONLY 2 OF 365 DAYS");
    }

    @Test
    void foreignMoneyDrawsAWarningOnlyForTheCostsThatAreUsed() {
        assertThat(warnings("currency=USD")).isEmpty();
        assertThat(warnings("currency=USD", "units.maker.type=electrolyser"))
                .singleElement()
                .asString()
                .endsWith("Give your own for unit_types.electrolyser.capex_per_kw.");
    }

    @Test
    void anUploadsPartsAndProfilesStayInsideIt() throws IOException {
        Path upload = Files.createDirectory(folder.resolve("upload"));
        Files.copy(folder.resolve("scenario.yaml"), upload.resolve("scenario.yaml"));
        write("outside.csv", "node,A\nA,1\nA,1\n");
        for (String overrides : List.of(
                "stores={parts: {a: ../outside.csv}}",
                "stores={file: ../outside.csv, wide: {column: max_t, types: {tank: A}}}",
                "pathways=[gas_truck]; routes=../outside.csv",
                "profiles.load={file: ../outside.csv, column_per_id: true}; nodes.A.power_profile=load")) {
            assertThatThrownBy(() ->
                            ScenarioReader.readUpload(upload, "scenario.yaml", List.of(each(overrides)), Map.of()))
                    .hasMessageContaining("lies outside the upload");
        }
    }
}
