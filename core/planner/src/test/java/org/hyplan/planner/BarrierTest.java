package org.hyplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hyplan.plan.Outcome;
import org.hyplan.plan.Status;
import org.hyplan.plan.SystemPlan;
import org.hyplan.planner.search.SystemSearch;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.TimeGrid;
import org.hyplan.scenario.file.ScenarioReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Long years by the barrier method alone, against optima by hand and from HiGHS. */
class BarrierTest {
    private static final TimeGrid HALF_DAYS = TimeGrid.even(730, 0.5);

    /**
     * The wind blows for half the year, and 12 t are wanted each day. So 24 t/day are made then, from 50 MW of wind and
     * electrolysers, and 12 × 182.5 t are stored. The battery and the reformer are too dear.
     */
    private static final String SEASONS = """
            version: 1
            time: {steps: 730, hours_per_step: 12}
            nodes: [{id: site, demand_t_per_day: 12}]
            units:
              - {id: wind, node: site, makes: power, annuity_per_kw: 100, availability: [WIND]}
              - {id: electrolyser, node: site, makes: hydrogen, kwh_per_kg: 50, annuity_per_kw: 60}
              - {id: reformer, node: site, makes: hydrogen, annuity_per_kg_per_day: 1, cost_per_kg: 9, co2_kg_per_kg: 10}
            stores:
              - {id: cavern, node: site, holds: hydrogen, annuity_per_kg: 2}
              - {id: battery, node: site, holds: power, annuity_per_kwh: 20, efficiency_in: 0.9}
            """.replace(
            "WIND",
            IntStream.range(0, 730).mapToObj(step -> step < 365 ? "1" : "0").collect(Collectors.joining(",")));

    private static final double SEASONS_PER_YEAR = 50_000 * (100 + 60) + 12_000 * 182.5 * 2;

    @TempDir
    Path folder;

    static LongStream seeds() {
        return Enclosure.seeds(12);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void itEnclosesTheOptimumOfARandomSystem(long seed) {
        Scenario scenario = RandomSystems.atOneNode(seed, HALF_DAYS);
        Outcome whole = Enclosure.wholeYear(scenario);
        if (whole.status() == Status.INFEASIBLE) {
            Enclosure.assertEncloses(whole, Enclosure.solve(scenario, Method.FAST, 0), 0);
        } else {
            Enclosure.assertEncloses(whole, byBarrier(scenario, 2), Enclosure.PRECISION);
        }
    }

    @Test
    void aSeasonalStoreGetsItsExactSizeAndNothingElseIsBuiltOrRun() throws IOException {
        Outcome outcome = byBarrier(seasons(), 2);

        assertCosts(outcome, SEASONS_PER_YEAR);
        SystemPlan system = outcome.plan().system();
        assertThat(system.stores().get(0).room().total()).isCloseTo(12 * 182.5, withinPercentage(1e-6));
        assertThat(system.stores().get(1).room().total()).isZero();
        assertThat(system.units().get(2).size().total()).isZero();
        assertThat(system.units().get(2).rate().max()).isZero();
        SystemPlan.StoreRun cavern = system.stores().get(0);
        assertThat(IntStream.range(0, 730))
                .allMatch(step -> cavern.charge().at(step) * cavern.discharge().at(step) == 0);
    }

    /** Every cost is in proportion to the demand, so its prices add up to the whole. */
    @Test
    void thePricesPayForThePlan() throws IOException {
        double perYear = byBarrier(seasons(), 2).plan().margins().prices().stream()
                .filter(price -> !price.carrier().isPower())
                .mapToDouble(price -> price.perAmount().stream().sum() * 6)
                .sum();

        assertThat(perYear).isCloseTo(SEASONS_PER_YEAR, withinPercentage(1e-4));
    }

    /** The cap allows 100 t from the reformer. In the calm half they replace 100 t made, and 100 t of room. */
    @Test
    void aTightYearlyCapIsUsedUp() throws IOException {
        Scenario capped = seasons(
                "units.reformer.cost_per_kg=1",
                "units.reformer.annuity_per_kg_per_day=0",
                "policy.max_co2_t_per_year=1000");

        assertCosts(byBarrier(capped, 2), SEASONS_PER_YEAR + 100_000 * (1 - 2) - 8e6 * 100 / 4380);
    }

    /** An electrolyser of 200 MW or none, and with none there is no hydrogen. */
    @Test
    void aDesignThatCannotMeetTheDemandIsRuledOut() throws IOException {
        Scenario lumpy = seasons(
                "units.reformer.max_t_per_day=0",
                "units.electrolyser.min_new_mw=200",
                "units.electrolyser.max_mw=1000");

        assertCosts(byBarrier(lumpy, 2), SEASONS_PER_YEAR + 150_000 * 60);
    }

    /** Its levels are so high that their rounding passes the tolerance of a window. */
    @Test
    void aHugeStoreThatExistsCostsNothing() throws IOException {
        assertCosts(byBarrier(seasons("stores.cavern.existing_t=1e8"), 2), 50_000 * (100 + 60));
    }

    /** The cavern is a thousand times larger than needed, and the reformer dearer still. */
    @Test
    void aLeastSizeFarAboveTheNeedIsStillAnOption() throws IOException {
        Scenario vast =
                seasons("stores.cavern.min_new_t=2e6", "stores.cavern.max_t=3e6", "stores.cavern.annuity_per_kg=0.002");

        assertCosts(byBarrier(vast, 2), 50_000 * (100 + 60) + 2e9 * 0.002);
    }

    @Test
    void stationsCanDrawOnTheSystem() throws IOException {
        Scenario region = seasons(
                "nodes.site.demand_t_per_day=4",
                "plants=[{id: plant, type: node, node: site}]",
                "stations=[{id: near, demand_t_per_day: 7}]",
                "hubs=none",
                "modes.liquid_truck.enabled=false",
                "roads={links: [{from: plant, to: near, length_km: 10}]}",
                "corridors={links: [{from: plant, to: near, length_km: 10}]}");

        Enclosure.assertEncloses(Enclosure.wholeYear(region), byBarrier(region, 2), Enclosure.PRECISION);
    }

    @Test
    void aPlanComesLongBeforeTheOptimum() throws IOException {
        Planner planner = new Planner(seasons(), SolveSettings.DEFAULT.withGap(0));
        Outcome outcome = planner.solve(progress -> {
            if (Double.isFinite(progress.costPerYear())) {
                planner.stop();
            }
        });

        assertThat(outcome.status()).isEqualTo(Status.INTERRUPTED);
        assertThat(outcome.last().costPerYear()).isFinite().isGreaterThan(1.001 * SEASONS_PER_YEAR);
    }

    @Test
    void thePlanIsTheSameOnAnyNumberOfThreads() {
        Scenario scenario = RandomSystems.atOneNode(3, HALF_DAYS);

        assertThat(byBarrier(scenario, 4).plan())
                .isEqualTo(byBarrier(scenario, 1).plan());
        assertThat(Enclosure.solveBy(SystemSearch::byDecomposition, scenario, 0.02, 4)
                        .plan())
                .isEqualTo(Enclosure.solveBy(SystemSearch::byDecomposition, scenario, 0.02, 1)
                        .plan());
    }

    private Scenario seasons(String... overrides) throws IOException {
        Path file = Files.writeString(folder.resolve("scenario.yaml"), SEASONS);
        return ScenarioReader.read(file, null, List.of(overrides)).scenario();
    }

    private static Outcome byBarrier(Scenario scenario, int threads) {
        return Enclosure.solveBy(SystemSearch::byBarrier, scenario, Enclosure.PRECISION, threads);
    }

    private static void assertCosts(Outcome outcome, double perYear) {
        assertThat(outcome.status()).isEqualTo(Status.SOLVED);
        assertThat(outcome.last().costPerYear()).isCloseTo(perYear, withinPercentage(1e-4));
        assertThat(outcome.last().lowerBoundPerYear()).isCloseTo(perYear, withinPercentage(1e-4));
    }
}
