package org.hyplan.plan.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hyplan.plan.Cases.built;
import static org.hyplan.plan.Cases.sizing;
import static org.hyplan.plan.Cases.tier;
import static org.hyplan.plan.Draft.series;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.plan.Case;
import org.hyplan.plan.Cases;
import org.hyplan.plan.Draft;
import org.hyplan.plan.Plan;
import org.hyplan.plan.SystemPlan;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.CostLine;
import org.hyplan.scenario.Build;
import org.hyplan.scenario.PipelineRule;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RolloutTest {
    private static final double DRAFT_COST = 12_344_800;

    @Test
    void oneYearCostsWhatTheSingleYearDoes() {
        Case system = Case.rollout(List.of(2030), 2030, false, Cases.twoNodes());
        Case chains = Case.rollout(List.of(2030), 2030, false, firstYear());
        assertThat(passed(system).netPresentCost()).isCloseTo(Cases.TWO_NODES_COST, within(1e-6));
        assertThat(passed(chains).netPresentCost()).isCloseTo(DRAFT_COST, within(1e-6));
    }

    @Test
    void vintagesPayTheirOwnYearsFiguresWhileTheyStand() {
        // At 100%, a life of 3 years has an annuity of 8/7. The years weigh 1 + 1/2, 1/4 and 1/8 + 1/16.
        Verification found = passed(threeYears(false, 3));
        double first = 10 * 700 * (8.0 / 7 + 0.1);
        double second = 5 * 350 * (8.0 / 7 + 0.1);
        double third = 10 * 70 * (8.0 / 7 + 0.1);
        double cost = 1.5 * (first + 3600) + 0.25 * (first + second + 5400) + 0.1875 * (second + third + 5400);
        assertThat(found.netPresentCost()).isCloseTo(cost, within(1e-8));
        assertThat(found.costPerYear()).isCloseTo(cost / 1.9375, within(1e-8));
        assertThat(found.ledger().stream().mapToDouble(CostLine::costPerYear).sum())
                .isCloseTo(cost / 1.9375, within(1e-8));
        assertThat(found.investment()).isEqualTo(7000 + 1750 + 700);
    }

    @Test
    void payingInAdvanceDividesOnlyTheAnnuity() {
        assertThat(passed(threeYears(true, 3)).years().get(0).costPerYear()).isCloseTo(4000 + 700 + 3600, within(1e-8));
    }

    @Test
    void anAssetWithoutALifeIsPaidOnce() {
        Case forEver = threeYears(false, Cases.ANY).with("plan.system.units.0.size.total", 25.0);
        double yearly = 1.5 * (700 + 3600) + 0.25 * (875 + 5400) + 0.1875 * (945 + 5400);
        assertThat(passed(forEver).netPresentCost()).isCloseTo(7000 + 1750 / 4.0 + 700 / 8.0 + yearly, within(1e-8));
    }

    @Test
    void aVintageDoesNotOutliveItsLife() {
        assertThat(threeYears(false, 3)
                        .with("plan.system.units.0.size", new SystemPlan.Size(15, 0, List.of(0.0)))
                        .verify()
                        .violations())
                .containsExactly(
                        "In 2033: u, its size: the size of 15 t/day differs from what exists and is in service of 5 t/day");
    }

    @Test
    void aBuildLimitCountsForEachCalendarYear() {
        String limit = "scenario.rollout.earlierYears.0.system.units.0.sizing.maxNewPerYear";
        passed(threeYears(false, 3).with(limit, 5.0));
        assertThat(threeYears(false, 3).with(limit, 4.9).verify().violations())
                .singleElement()
                .asString()
                .contains("In 2030", "limit of 9.8");
    }

    @Test
    void whatIsRetiredDoesNotComeBack() {
        passed(Case.rollout(List.of(2030, 2031), 2031, false, retiring(10, 4), retiring(12, 4)));
        passed(Case.rollout(List.of(2030, 2031), 2031, false, retiring(10, 4), retiring(6, 0)));
        assertThat(Case.rollout(List.of(2030, 2031), 2031, false, retiring(10, 4), retiring(12, 3))
                        .verify()
                        .violations())
                .singleElement()
                .asString()
                .contains("9 t/day exceeds what earlier retirements leave of 8");
    }

    @Test
    void whatAStationLeavesBehindIsStillPaidFor() {
        Verification found = passed(Cases.trucksThenPipe());
        double liquidAssets = 0.2 * (1_800_000 + 200_000 + 80_000);
        double liquid = 2880 * (2100 + 10 * 150) + 1440 * (1.4 * 40 + 20);
        double pipeAssets = 0.2 * (100_000 + 10 * 2000 + 160_000);
        double piped = 3600 * (2100 + 150) + 2880 * 150;
        assertThat(found.years().get(0).costPerYear()).isCloseTo(liquidAssets + liquid, within(1e-6));
        assertThat(found.years().get(1).costPerYear()).isCloseTo(liquidAssets + pipeAssets + piped, within(1e-6));
    }

    @Test
    void aPipeThatIsNoLongerListedIsStillPaidFor() {
        Case moving = Cases.trucksThenPipe();
        List<Scenario> scenarios = moving.scenario().years();
        List<Plan> plans = moving.plan().years();
        Case back = Case.rollout(
                List.of(2030, 2035),
                2039,
                false,
                new Case(scenarios.get(1), plans.get(1)),
                new Case(scenarios.get(0), plans.get(0)));
        assertThat(passed(back).years().get(1).ledger())
                .filteredOn(line -> line.item() == CostItem.PIPE)
                .extracting(CostLine::costPerYear)
                .containsExactly(4000.0);
    }

    @Test
    void solarKeepsItsOwnYearsCostAndSellsAtTheCurrentPrice() {
        Case later = Cases.chains()
                .with("scenario.technology.electrolyser.mwPerSolarMw", OptionalDouble.empty())
                .with("scenario.technology.solar.lcoePerMwh", 10.0)
                .with("scenario.technology.grid.sellPerMwh", 30.0)
                .with("plan.investments", List.of(Cases.at(CostItem.SOLAR, "sun", null, 10)));
        // A MW yields 150 MWh. The old farm sells 7,500 MWh, and the new one all of its own.
        assertThat(passed(Case.rollout(List.of(2030, 2035), 2039, false, firstYear(), later))
                        .years()
                        .get(1)
                        .costPerYear())
                .isCloseTo(DRAFT_COST - 7500 * 10 + 1500 * (10 - 30), within(1e-6));
    }

    @ParameterizedTest
    @MethodSource
    void eachAssetNeedsItsInvestment(int index) {
        Case lacking = firstYear()
                .with(
                        "plan.investments." + index + ".size",
                        Cases.chainInvestments().get(index).size() * 0.99);
        assertThat(Case.rollout(List.of(2030), 2030, false, lacking).verify().violations())
                .first()
                .asString()
                .contains("exceeds what exists and is in service");
    }

    static IntStream eachAssetNeedsItsInvestment() {
        return IntStream.range(0, Cases.chainInvestments().size());
    }

    @ParameterizedTest
    @MethodSource
    void rejectsInALaterYear(String path, Object value, String words) {
        Case years = Case.rollout(List.of(2030, 2035), 2039, false, firstYear(), Cases.chains());
        passed(years);
        assertThat(years.with(path, value).verify().violations())
                .anySatisfy(text -> assertThat(text).contains(words));
    }

    static Stream<Arguments> rejectsInALaterYear() {
        String built = "plan.investments";
        String first = "scenario.rollout.earlierYears.0.";
        return Stream.of(
                arguments("scenario.rollout.years", List.of(2020, 2030), "In 2030: near, the equipment for pipeline"),
                arguments("scenario.rollout.years", List.of(2020, 2030), "a new one is said to be in service"),
                arguments(first + "technology.tractor.lifetime.lifeYears", 5.0, "In 2035: liquid_truck, the fleet"),
                arguments(
                        built,
                        List.of(Cases.at(CostItem.CONDITIONER, "sun", Draft.LIQUID, 4)),
                        "is below the minimum of 5"),
                arguments(
                        built,
                        List.of(Cases.at(CostItem.CONDITIONER, "sun", Draft.LIQUID, 51)),
                        "exceeds the maximum of 50"),
                arguments(
                        built,
                        List.of(Cases.at(CostItem.STORE, "cavern", Draft.PIPE, 61)),
                        "the size of 101 t exceeds the maximum"),
                arguments(
                        built,
                        List.of(Cases.at(CostItem.SOLAR, "sun", null, 101)),
                        "the solar farm: the size of 201 MW exceeds"),
                arguments(built, List.of(Cases.at(CostItem.SOLAR, "smr", null, 1)), "no such asset"),
                arguments(built, List.of(Cases.pipe(3, 1)), "no such asset"),
                arguments(built, List.of(Cases.pipe(0, -0.001)), "the size is -0.001"),
                arguments(
                        first + "pipelineRules", Map.of(0, new PipelineRule(Build.FORBIDDEN, 0)), "forbids a new one"),
                arguments(
                        "scenario.plants.0.outlets",
                        Map.of(Draft.LIQUID, new Plant.Outlet(Build.REQUIRED, 0, 0, 0)),
                        "requires a new one"),
                arguments(first + "policy.maxNewPipelineKmPerYear", 7.9, "40 km exceeds the build limit of 39.5"),
                arguments(first + "policy.maxNewSolarMwPerYear", 19.0, "100 MW exceeds the build limit of 95"),
                arguments(
                        "plan.earlierYears.0.reformers.0.outputTPerDay",
                        series(15, 14),
                        "In 2030: Balance of hydrogen at smr"),
                arguments("plan.earlierYears", List.of(), "The plan has 1 years or futures, and the scenario 2"));
    }

    @Test
    void aGasPipelineIsConvertedOnce() {
        Case year = firstYear()
                .with(
                        "scenario.pipelineRules",
                        Map.of(0, new PipelineRule(Build.REQUIRED, 0, new PipelineRule.Conversion(0.012, 300))));
        passed(Case.rollout(List.of(2030, 2035), 2039, false, year, year.with("plan.investments", List.of())));
        Case again = year.with("plan.investments", List.of(Cases.pipe(0, 0.012)));
        assertThat(Case.rollout(List.of(2030, 2035), 2039, false, year, again)
                        .verify()
                        .violations())
                .singleElement()
                .asString()
                .contains("the size of 240 cm² exceeds the maximum of 120");
    }

    private static Case firstYear() {
        return Cases.chains().with("plan.investments", Cases.chainInvestments());
    }

    private static Case retiring(double existing, double retired) {
        return Cases.oneUnit(sizing(existing), 1, new SystemPlan.Size(existing - retired, retired, List.of()))
                .with("scenario.system.units.0.sizing.retirePerUnit", OptionalDouble.of(0));
    }

    private static Case threeYears(boolean inAdvance, double lifeYears) {
        return Case.rollout(
                List.of(2030, 2032, 2033),
                2034,
                inAdvance,
                year(700, lifeYears, 10, 10),
                year(350, lifeYears, 15, 5),
                year(70, lifeYears, 15, 10));
    }

    private static Case year(double capex, double lifeYears, double size, double added) {
        return Cases.oneUnit(sizing(0, tier(capex)), size, built(added))
                .with("plan.system.units.0.size.total", size)
                .with("scenario.system.units.0.sizing.tiers.0.lifetime.lifeYears", lifeYears)
                .with("scenario.discountRate", 1.0);
    }

    private static Verification passed(Case planned) {
        Verification found = planned.verify();
        assertThat(found.violations()).isEmpty();
        return found;
    }
}
