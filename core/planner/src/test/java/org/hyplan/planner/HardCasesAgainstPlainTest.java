package org.hyplan.planner;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hyplan.plan.Outcome;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.TimeGrid;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The fast method against the plain formulation, on the inputs that break careless proofs. */
class HardCasesAgainstPlainTest {
    static LongStream seeds() {
        return Enclosure.seeds(1);
    }

    static LongStream fewerSeeds() {
        return Enclosure.seeds(3);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    @ValueSource(longs = 409) // Presolve folds its ladders back, if it may.
    void withHugeLimitsAndPrices(long seed) {
        Enclosure.assertMethodsAgree(HardCases.withHugeFigures(HardCases.anyKind(seed), seed), 0.001);
    }

    @ParameterizedTest
    @MethodSource("fewerSeeds")
    void withLimitsThatChangeByYear(long seed) {
        Enclosure.assertMethodsAgree(HardCases.withFiguresByYear(HardCases.smallRollout(seed), seed), 0.001);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void withAMarket(long seed) {
        Enclosure.assertMethodsAgree(
                HardCases.withMarket(RandomSystems.of(seed, TimeGrid.even(24, 365 / 24.0)), seed), 0);
    }

    @ParameterizedTest
    @MethodSource("fewerSeeds")
    void withAMarketInAYearOfBlocks(long seed) {
        Scenario scenario = HardCases.withMarket(RandomSystems.atOneNode(seed, TimeGrid.even(730, 0.5)), seed);
        Enclosure.assertAgrees(() -> Enclosure.wholeYear(scenario), scenario, 0.005);
    }

    /** Through the reader, whose shortcuts only the fast method gets. */
    @ParameterizedTest
    @MethodSource("seeds")
    void withALimitOnNewPipesAlongAChain(long seed) {
        Random random = HardCases.random(seed);
        int links = 3 + random.nextInt(5);
        String chain = IntStream.range(0, links)
                .mapToObj(i -> "{from: " + (i == 0 ? "p" : "j" + i) + ", to: " + (i == links - 1 ? "s" : "j" + (i + 1))
                        + ", length_km: " + (5 + random.nextInt(30)) + "}")
                .collect(Collectors.joining(", "));
        Tiny region = Tiny.by("pipeline", "gas_truck")
                .set(
                        "rollout={years: [2030, 2035, 2040]}",
                        "discount_rate=0.05",
                        "corridors={reduction: " + (random.nextBoolean() ? "tree" : "full") + ", links: [" + chain
                                + ", {from: j1, to: siding, length_km: 3}]}",
                        "policy.max_new_pipeline_km_per_year=" + (6 + random.nextInt(14)),
                        "modes.pipeline.pipe.capex_per_km=" + (1000 + random.nextInt(9000)),
                        "modes.pipeline.pipe.life_years=" + (random.nextBoolean() ? 8 : 40),
                        "technology.driving.cost_per_km=2",
                        "demand_scale={2030: 0.1, 2040: 1}");
        Outcome fast = Enclosure.solve(region.scenario(), Method.FAST, 0);
        Outcome plain = Enclosure.solve(region.set("options.simplify=false").scenario(), Method.PLAIN, 0);
        Enclosure.assertEncloses(plain, fast, Enclosure.PRECISION);
    }
}
