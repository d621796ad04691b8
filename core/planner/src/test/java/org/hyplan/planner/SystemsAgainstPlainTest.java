package org.hyplan.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.hyplan.plan.Outcome;
import org.hyplan.planner.search.SystemSearch;
import org.hyplan.scenario.Build;
import org.hyplan.scenario.PipelineRule;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Policy;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.TimeGrid;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Energy systems by every method, against the whole programme. */
class SystemsAgainstPlainTest {
    private static final TimeGrid HALF_DAYS = TimeGrid.even(730, 0.5);

    static LongStream seeds() {
        return Enclosure.seeds(1);
    }

    static LongStream someSeeds() {
        return Enclosure.seeds(6);
    }

    /** Each takes a whole year twice over, so the usual run has only one. */
    static LongStream fewerSeeds() {
        return Enclosure.seeds(20).map(seed -> 5 * seed + 1);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void bothSolversAgreeOnACycleOfHours(long seed) {
        Scenario scenario = RandomSystems.of(seed, new TimeGrid(Series.of(12, step -> 365 / 12.0), 730));
        Enclosure.assertEncloses(
                Enclosure.solve(scenario, Method.PLAIN, 0),
                Enclosure.solve(scenario, Method.FAST, 0),
                Enclosure.PRECISION);
    }

    @ParameterizedTest
    @MethodSource("fewerSeeds")
    void blocksBarrierAndSampledDaysEncloseTheWholeYear(long seed) {
        Scenario scenario = RandomSystems.of(seed, HALF_DAYS);
        Outcome whole = Enclosure.wholeYear(scenario);
        Enclosure.assertEncloses(whole, Enclosure.solveBy(SystemSearch::byDecomposition, scenario, 0.005, 2), 0.005);

        Enclosure.assertEncloses(whole, Enclosure.solveBy(SystemSearch::byBarrier, scenario, 1e-6, 2), 1e-6);

        Outcome sampled = new Planner(scenario, SolveSettings.DEFAULT.withRepresentativeDays(12)).solve(progress -> {});
        assertThat(sampled.plan().system().units().get(0).rate().size()).isIn(1, HALF_DAYS.steps());
        Enclosure.assertNeverCrosses(whole, sampled);
    }

    @ParameterizedTest
    @MethodSource("someSeeds")
    void plantsDrawOnNodesUnderPolicies(long seed) {
        Scenario region = RandomScenarios.of(seed);
        List<Plant> plants = new ArrayList<>(region.plants());
        Plant last = plants.get(plants.size() - 1);
        plants.set(
                plants.size() - 1, new Plant(last.id(), last.name(), null, new Plant.FromNode("n1"), last.outlets()));
        Map<Integer, PipelineRule> rules = new HashMap<>(region.pipelineRules());
        if (region.mode("pipeline").isPresent()) {
            rules.put(1, new PipelineRule(Build.OPTIONAL, 0, new PipelineRule.Conversion(0.002, 20_000)));
        }
        Scenario scenario = new Scenario(
                region.name(),
                region.currency(),
                region.time(),
                region.discountRate(),
                region.carbonPricePerT(),
                region.technology(),
                region.modes(),
                plants,
                region.hubs(),
                region.stations(),
                region.roads(),
                region.corridors(),
                rules,
                false,
                region.stationStores(),
                RandomSystems.supplying(seed, region.time()),
                new Policy(2e5, 0.1 * (seed % 8), 400.0 * (seed % 3), 300, 150),
                null);
        Enclosure.assertEncloses(
                Enclosure.solve(scenario, Method.PLAIN, 0),
                Enclosure.solve(scenario, Method.FAST, 0),
                Enclosure.PRECISION);
    }
}
