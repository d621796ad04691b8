package org.hyplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hyplan.planner.Enclosure.PRECISION;
import static org.hyplan.planner.Enclosure.assertEncloses;
import static org.hyplan.planner.Enclosure.solve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hyplan.api.Result;
import org.hyplan.api.Study;
import org.hyplan.plan.Outcome;
import org.hyplan.plan.Progress;
import org.hyplan.plan.folder.PlanFolder;
import org.hyplan.planner.search.SystemSearch;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Station;
import org.hyplan.scenario.TimeGrid;
import org.hyplan.scenario.definition.Definition;
import org.hyplan.scenario.definition.Futures;
import org.hyplan.scenario.definition.Futures.Future;
import org.hyplan.scenario.definition.Parameters;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded futures of the random regions and systems. Every second case puts a weight on the worst. */
class FuturesAgainstPlainTest {
    private static final double GAP = 0.002;
    private static final List<Double> PROBABILITIES = List.of(0.5, 0.15, 0.35);

    @TempDir
    Path folder;

    static LongStream seeds() {
        return Enclosure.seeds(8);
    }

    static LongStream fewerSeeds() {
        return Enclosure.seeds(20).map(seed -> seed + 2);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aRegionsBoundAndPlanEncloseThePlainOptimum(long seed) {
        Definition region = futuresOf(smallRegion(seed), seed);
        Outcome plain = solve(region, Method.PLAIN, 0);
        assertEncloses(plain, solve(region, Method.FAST, GAP), GAP);
        assertForesightNeverLoses(region, plain);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theyDoWhereStationsMayGoShort(long seed) {
        Parameters priced =
                new Parameters(Map.of("shortfall.price", new Parameters.Values(Map.of("per_kg", 5.0 + seed % 7))));
        Futures strict =
                Objects.requireNonNull(futuresOf(smallRegion(seed), seed).futures());
        Definition region = Definition.of(new Futures(
                strict.all().stream()
                        .map(own -> new Future(
                                own.name(),
                                own.probability(),
                                new Definition(1, own.alone().scenario(), List.of(priced))))
                        .toList(),
                strict.riskWeight(),
                strict.worstShare()));
        // A zone's mean distance only estimates the cost of its trucks once some of its stations go short.
        Outcome fast = new Planner(region, SolveSettings.DEFAULT.withGap(GAP)).solve(progress -> {});
        assertEncloses(solve(region, Method.PLAIN, 0), fast, GAP);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aSystemsDoToo(long seed) {
        Definition system = futuresOf(RandomSystems.of(seed, HardCases.SEASONS), seed);
        Outcome plain = solve(system, Method.PLAIN, 0);
        assertEncloses(plain, solve(system, Method.FAST, 0), PRECISION);
        assertForesightNeverLoses(system, plain);
    }

    /** The single year's model knows nothing of sharing. */
    @ParameterizedTest
    @MethodSource("seeds")
    void equalFuturesCostWhatOneYearDoes(long seed) {
        for (Scenario single : List.of(smallRegion(seed), RandomSystems.of(seed, HardCases.SEASONS))) {
            assertEncloses(solve(single, Method.FAST, 0), solve(joined(i -> single, seed), Method.FAST, GAP), GAP);
        }
    }

    @ParameterizedTest
    @MethodSource("fewerSeeds")
    void theMethodsForLongYearsEncloseTheWholeProgramme(long seed) {
        Definition system = futuresOf(RandomSystems.atOneNode(seed, TimeGrid.even(730, 0.5)), seed);
        Outcome whole = Enclosure.wholeYear(system);
        assertEncloses(whole, solve(system, Method.FAST, GAP), GAP);
        if (!system.weighsWorstFutures()) {
            assertEncloses(whole, Enclosure.solveBy(SystemSearch::byDecomposition, system, 0.005, 2), 0.005);
        }
    }

    @ParameterizedTest
    @MethodSource("fewerSeeds")
    void pipesWithPressuresServeEveryFuture(long seed) throws IOException {
        Definition region = read(new HydraulicsTest().region(seed + 1), seed, "plants.p1.cost_per_kg: 5")
                .reading()
                .definition();
        double plain = Enclosure.wholeYear(region).last().costPerYear();
        Progress fast = solve(region, Method.FAST, GAP).last();
        assertThat(fast.gap()).isLessThanOrEqualTo(GAP);
        assertThat(fast.costPerYear()).isGreaterThanOrEqualTo((1 - PRECISION) * plain);
        // The plain model's tangents put its optimum a little below the true one.
        assertThat(fast.lowerBoundPerYear()).isLessThanOrEqualTo((1 + 1e-4) * plain);
    }

    @ParameterizedTest
    @MethodSource("fewerSeeds")
    void everyTypeOfPlantMeetsOtherWeatherAndItsFolderVerifies(long seed) throws IOException {
        Study study = read(
                new RandomPlantsTest().singleYear(seed),
                seed,
                "profiles.solar: [0.1, 0.3, 0.2], profiles.wind: [0.5, 0.1, 0.2], profiles.spot: [20, 200, 90]");
        Definition region = study.reading().definition();
        assertEncloses(solve(region, Method.PLAIN, 0), solve(region, Method.FAST, 0.005), 0.005);
        Result result = study.solve(SolveSettings.DEFAULT.withGap(0.05));
        result.write(folder.resolve("plan"));
        PlanFolder written = PlanFolder.read(folder.resolve("plan"));
        assertThat(written.faults()).isEmpty();
        assertThat(written.definition()).isEqualTo(region);
        assertThat(written.verification().costPerYear()).isCloseTo(result.costPerYear(), withinPercentage(1e-6));
    }

    private static void assertForesightNeverLoses(Definition definition, Outcome exact) {
        if (exact.plan() != null) {
            Futures futures = Objects.requireNonNull(definition.futures());
            double foreseen = futures.objective(futures.together().stream()
                    .map(future -> solve(future, Method.FAST, GAP).last().lowerBoundPerYear())
                    .toList());
            assertThat(foreseen).isLessThanOrEqualTo(exact.last().costPerYear() + PRECISION * Math.abs(foreseen));
        }
    }

    private Study read(String yaml, long seed, String changes) throws IOException {
        return Study.read(Files.writeString(
                folder.resolve("scenario.yaml"),
                yaml
                        + "futures: {low: {probability: 0.6, set: {demand_scale: 0.3}}, other: {probability: 0.4, set: {"
                        + changes + "}}}\n"
                        + (seed % 2 == 0 ? "" : "risk: {weight: 0.6, worst_share: 0.5}\n")));
    }

    private static Scenario smallRegion(long seed) {
        long brief = LongStream.iterate(seed, other -> other + 1_000_003)
                .filter(other -> RandomScenarios.of(other).time().steps() <= 3)
                .findFirst()
                .orElseThrow();
        return Rewrite.parts(
                RandomScenarios.of(brief),
                (path, part) -> path.equals("stations")
                        ? ((List<?>) part).subList(0, 3)
                        : path.equals("plants") ? ((List<?>) part).subList(0, 2) : part);
    }

    /** Each future has its own demand at each place, which may be none, and its own prices and weather. */
    private static Definition futuresOf(Scenario base, long seed) {
        Random random = HardCases.random(seed);
        return joined(
                i -> {
                    Scenario demanded = Rewrite.parts(
                            base,
                            (path, part) -> part instanceof Station || part instanceof EnergySystem.Demand
                                    ? Rewrite.scaled(
                                            part,
                                            "demandTPerDay|peakTPerDay|rate",
                                            random.nextInt(6) == 0 ? 0 : random.nextDouble(0.3, 1.2))
                                    : part);
                    Scenario priced = Rewrite.scaled(
                            demanded, "buyPerMwh|costPerKg|costPerKm|perAmount", random.nextDouble(0.6, 2));
                    return Rewrite.scaled(priced, "capacityFactors\\.\\d+|availability", random.nextDouble(0.7, 1));
                },
                seed);
    }

    private static Definition joined(IntFunction<Scenario> future, long seed) {
        return Definition.of(new Futures(
                IntStream.range(0, PROBABILITIES.size())
                        .mapToObj(i -> new Future("f" + i, PROBABILITIES.get(i), Definition.of(future.apply(i))))
                        .toList(),
                seed % 2 == 0 ? 0 : 0.7,
                0.25));
    }
}
