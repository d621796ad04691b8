package org.hyplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.hyplan.input.InputException;
import org.hyplan.plan.Investment;
import org.hyplan.plan.Outcome;
import org.hyplan.plan.Plan;
import org.hyplan.plan.Shortage;
import org.hyplan.plan.Status;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.verify.Verifier;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.file.ScenarioReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small inputs on which a proof can go wrong, each with its right value from arithmetic or an independent solve. */
class ProofCasesTest {
    static final Path CASES = SystemCase.ROOT.resolve("core/planner/src/test/resources/proofs");

    @ParameterizedTest
    @CsvSource({
        "chain-build-limit/scenario.yaml, 2.6000",
        "chain-build-limit/default-reduction.yaml, 2.6000",
        "prohibitive-price/base.json, 4.8796",
        "prohibitive-price/standby.json, 4.8796",
        "large-limit/s1e3.yaml, 8",
        "large-limit/s1e6.yaml, 8"
    })
    void bothMethodsProveTheRightCostPerKg(String file, double perKg) {
        for (Method method : Method.values()) {
            Scenario scenario = read(file, method.overrides(List.of()).toArray(String[]::new));
            assertThat(solved(scenario, method).last().costPerYear() / scenario.demandTPerYear() / 1000)
                    .isCloseTo(perKg, within(5e-5));
        }
    }

    @ParameterizedTest
    @CsvSource({"price-spike, 4188271", "negative-price, 2325600", "lucky-sample, 15840889"})
    void aBoundedYearInBlocksHasItsOptimum(String name, double perYear) {
        assertThat(solved(read(name + "/scenario.yaml"), Method.FAST).last().costPerYear())
                .isCloseTo(perYear, withinPercentage(2e-4));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "chain-build-limit/pipe-only.yaml",
                "store-limit-by-year/scenario.yaml",
                "fractional-fleet/scenario.json"
            })
    void aLegalInputGetsAPlanOrAReason(String file) {
        Enclosure.assertMethodsAgree(read(file), 0);
    }

    @Test
    void aRollingHorizonThatBuildsAStoreWhichALaterYearForbidsIsInfeasible() {
        assertThat(Enclosure.solve(read("store-limit-by-year/scenario.yaml", "rollout.foresight=1"), Method.FAST, 0)
                        .status())
                .isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void aPipeThatTakesTwoPeriodsIsLaidInBoth() {
        assertThat(solved(read("chain-build-limit/pipe-only.yaml"), Method.FAST).plan().years().stream()
                        .map(year -> year.investments().stream()
                                .filter(made -> made.item() == CostItem.PIPE)
                                .count()))
                .containsExactly(1L, 1L, 0L);
    }

    @Test
    void theLinesOfALayerAreLaidOneByOneToo(@TempDir Path folder) throws IOException {
        // Two lines of 50 km along the equator.
        Files.writeString(folder.resolve("rail.geojson"), """
    {"type": "FeatureCollection", "features": [
    {"type": "Feature", "properties": {}, "geometry": {"type": "LineString", "coordinates": [[0, 0], [0.4491576, 0]]}},
    {"type": "Feature", "properties": {}, "geometry": {"type": "LineString", "coordinates": [[0.4491576, 0], [0.8983152, 0]]}}]}""");
        Scenario scenario = ScenarioReader.read(
                        CASES.resolve("chain-build-limit/scenario.yaml"),
                        folder,
                        List.of(
                                "corridors={file: rail.geojson}",
                                "plants.works.lon=0",
                                "plants.works.lat=0",
                                "stations.steel.lon=0.8983152",
                                "stations.steel.lat=0"))
                .scenario();

        assertThat(solved(scenario, Method.FAST).last().costPerYear() / scenario.demandTPerYear() / 1000)
                .isCloseTo(2.6, within(5e-4));
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void aBillionMeansNoLimit(Method method) {
        for (String price : List.of("8", "80")) {
            String bottles = "units.bottles.price_per_kg=" + price;
            // The plant: 0.5 t/day at 2 a kg, and an annuity on 20.5 million.
            double plant = 182.5 * 2000 + 20.5e6 * 0.08 / (1 - Math.pow(1.08, -20));
            assertThat(solved(
                                    read(
                                            "large-limit/s1e6.yaml",
                                            "units.plant.max_t_per_day=1e9",
                                            "time={days_per_step: 365}",
                                            bottles),
                                    method)
                            .last()
                            .costPerYear())
                    .isCloseTo(Math.min(plant, 182_500 * Double.parseDouble(price)), withinPercentage(1e-4));
        }
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void anUnboundedScenarioNamesWhatEarns(Method method) {
        for (String file : List.of("unbounded/scenario.yaml", "unbounded/linear.yaml")) {
            assertThatThrownBy(() -> Enclosure.solve(read(file), method, 0))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("unbounded", "sale earns", "wind");
        }
    }

    @Test
    void anUnboundedYearInBlocksDoesToo() {
        assertThatThrownBy(() -> Enclosure.solve(
                        read(
                                "lucky-sample/scenario.yaml",
                                "units=[{node: site, type: wind, annuity_per_kw: 20}, {node: site, type: electrolyser}, {id: purchase, node: site, makes: power, existing_mw: 40, price_profile: price}, {id: sale, node: site, takes: power, price_profile: price}]"),
                        Method.FAST,
                        0.01))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("unbounded", "sale earns", "wind");
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void whatHasNoPlanIsInfeasibleEvenIfSomethingWouldEarnWithoutEnd(Method method) {
        assertThat(Enclosure.solve(read("unbounded/scenario.yaml", "nodes.site.demand_t_per_day=60"), method, 0)
                        .status())
                .isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void aConvertiblePipeThatIsTooSmallIsNamed() {
        Shortage shortage = Enclosure.solve(read("convertible-too-small/scenario.yaml"), Method.FAST, 0)
                .shortage();

        // 7,387 t/day for each m² of a pipe of 10 cm.
        assertThat(shortage.bindingLimits())
                .contains("p to s: the converted pipeline is at its limit of 58.0174 t/day");
        assertThat(shortage.leastChange())
                .containsExactly("p to s: raise the limit of the converted pipeline from 58.0174 to 100 t/day");
    }

    @Test
    void solarThatLacksItsElectrolyserIsRejected() {
        Scenario scenario = read("solar-without-electrolyser/scenario.yaml");
        Outcome outcome = solved(scenario, Method.FAST);
        Plan more = Rewrite.parts(
                outcome.plan(),
                (path, part) -> part instanceof Investment made
                                && made.item() == CostItem.SOLAR
                                && path.startsWith("earlierYears")
                        ? Rewrite.with(made, "size", 200.0)
                        : part);

        assertThat(Verifier.verify(scenario, more).violations())
                .anyMatch(text -> text.contains("the electrolyser: the new size in service"));
        MutationTest.assertNoMutantPasses(scenario, outcome, new Random(1));
    }

    @Test
    void twoUnitsInOneYearCannotPassTheLargestSize() {
        Scenario scenario = Tiny.by("gas_truck").set("rollout={years: [2030]}").scenario();
        Plan plan = solved(scenario, Method.FAST).plan();
        Plan twice = Rewrite.with(
                plan,
                "investments",
                Stream.concat(
                                plan.investments().stream(),
                                plan.investments().stream().filter(made -> made.item() == CostItem.CONDITIONER))
                        .toList());

        assertThat(Verifier.verify(scenario, twice).violations())
                .singleElement()
                .asString()
                .contains("listed twice");
    }

    @Test
    void aHugeFlowInACircleHidesNoShortfall() {
        Scenario scenario = read(
                "negative-price/scenario.yaml",
                "time={days_per_step: 365}",
                "profiles={spot: [50]}",
                "units=[{id: buy, node: site, makes: power, price_per_mwh: 50}, {id: sell, node: site, takes: power, price_per_mwh: 50}]");
        Plan plan = solved(scenario, Method.FAST).plan();
        for (double mw : new double[] {1e8, 1e20}) {
            assertThat(Verifier.verify(
                                    scenario,
                                    Rewrite.figures(
                                            plan,
                                            (path, figure) -> path.matches("system.units.\\d.rate.*") ? mw : figure))
                            .violations())
                    .singleElement()
                    .asString()
                    .contains("Balance of power");
        }
    }

    @Test
    void aPartOfAVehicleThatExistsIsNeitherDrivenNorToppedUpInVain() {
        // Two trips of three hours a day need one vehicle of the 2.5 that exist. Twelve need four, so 1.5 are bought.
        Tiny fleet = Tiny.by("gas_truck")
                .set(
                        "options={whole_trucks: true, station_stores: false}",
                        "technology.tractor.capex=1000",
                        "technology.reformer.cost_per_kg=0.001",
                        "modes.gas_truck.truck.existing_vehicles=2.5");
        fleet.set("stations.s.demand_t_per_day=2").costs(720);
        fleet.set("stations.s.demand_t_per_day=12").costs(4320 + 1500);
    }

    @Test
    void aModeWithoutStationsCanLoseWhatMustBeMade() {
        // The node must make 10 t/day, and the station takes 4. Only the liquid store's boil-off can take the rest.
        Tiny.by("gas_truck", "liquid_truck")
                .set(
                        "nodes=[{id: n}]",
                        "units=[{id: u, node: n, makes: hydrogen, existing_t_per_day: 10, min_load_share: 1, cost_per_kg: 1}]",
                        "plants=[{id: p, type: node, node: n, max_storage_t: 5000}]",
                        "stations=[{id: s, demand_t_per_day: 4, modes: gas_truck}]",
                        "modes.liquid_truck.storage.loss_per_day=0.01")
                .costs(3600 * 1000);
    }

    @Test
    void aPathwaysIdleStoreCountsTowardsTheLeastStorage(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("scenario.yaml"), """
    version: 1
    discount_rate: 0
    time: {days_per_step: 365}
    policy: {min_storage_t: 15}
    nodes: [{id: a, demand_t_per_day: 1}, {id: b}]
    units: [{id: u, node: a, makes: hydrogen, price_per_kg: 1}]
    pathways:
      gas:
        stages: [{id: fill, storage: {capex_per_kg: 2, life_years: 1, max_t: 10}}]
    """);

        assertThat(solved(ScenarioReader.read(file).scenario(), Method.FAST)
                        .last()
                        .costPerYear())
                .isCloseTo(365_000 + 15 * 2000, within(1e-3));
    }

    @Test
    void aWarmStartOfASystemKeepsItsPlanWhenTimeRunsOut() {
        Plan earlier = Enclosure.solve(read("price-spike/scenario.yaml"), Method.FAST, 0.05)
                .plan();
        Scenario dearer = read("price-spike/scenario.yaml", "discount_rate=0.1");
        Outcome outcome = new Planner(dearer, SolveSettings.DEFAULT.withTimeLimitSeconds(1e-9))
                .startingFrom(earlier)
                .solve(progress -> {});

        assertThat(outcome.status()).isEqualTo(Status.TIME_LIMIT);
        assertThat(outcome.last().costPerYear())
                .isEqualTo(Verifier.verify(dearer, earlier).costPerYear());
    }

    @Test
    void aKeptPlanOfASystemGetsNewMarginalPrices() {
        Scenario scenario = read("price-spike/scenario.yaml");
        Plan earlier = Enclosure.solve(scenario, Method.FAST, 0.001).plan();
        Outcome outcome = new Planner(scenario, SolveSettings.DEFAULT.withGap(0.05))
                .startingFrom(earlier)
                .solve(progress -> {});

        assertThat(outcome.status()).isEqualTo(Status.SOLVED);
        assertThat(outcome.plan().margins().prices()).isNotEmpty();
    }

    private static Scenario read(String file, String... overrides) {
        return ScenarioReader.read(CASES.resolve(file), null, List.of(overrides))
                .scenario();
    }

    private static Outcome solved(Scenario scenario, Method method) {
        Outcome outcome = Enclosure.solve(scenario, method, 1e-6);
        assertThat(outcome.status()).isEqualTo(Status.SOLVED);
        return outcome;
    }
}
