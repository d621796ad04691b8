package org.hyplan.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hyplan.plan.Outcome;
import org.hyplan.plan.Status;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold between two runs of the fast method. No second solver is needed, so a mistake that both methods share shows too. */
class LawsTest {
    private static final double GAP = 0.001;
    private static final String MONEY =
            "\\w*[cC]apex(?!Curve)\\w*|costPer\\w+|perAmount|(buy|sell|lcoe)PerMwh|carbonPricePerT|driverPerHour|(upkeep|annuity|retire)PerUnit|rationingPerAmount";

    /** With the fixed charges, which stand for a size. */
    private static final String MASS =
            "\\w+TPerDay|\\w+StorageT|(min|max|existing)\\w+Mw|existingVehicles|\\w*[aA]reaM2|capexIfBuilt|capexPerKm|maxCo2TPerYear|maxNewSolarMwPerYear|demands\\.\\d\\.rate|existing|min|max|maxNewPerYear|minRate|capexCurve\\.\\d\\.(size|capex)";

    static LongStream seeds() {
        return Enclosure.seeds(2);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void scalingMoneyScalesTheAnswer(long seed) {
        Scenario scenario = HardCases.anyKind(seed);
        double factor = Math.pow(10, HardCases.random(seed).nextDouble(-4, 6));
        assertSameOptimum(solve(scenario), solve(Rewrite.scaled(scenario, MONEY, factor)), factor);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void scalingMassScalesTheAnswer(long seed) {
        Scenario scenario = HardCases.anyKind(seed);
        double factor = Math.pow(10, HardCases.random(seed).nextDouble(-2, 3));
        assertSameOptimum(solve(scenario), solve(Rewrite.scaled(scenario, MASS, factor)), factor);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void splittingLinksChangesNothing(long seed) {
        Scenario scenario = seed % 3 == 0 ? HardCases.smallRollout(seed) : RandomScenarios.of(seed);
        assertSameOptimum(solve(scenario), solve(HardCases.withSplitLinks(scenario)), 1);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anAddedOptionNeverRaisesTheBoundAboveTheOldPlan(long seed) {
        Scenario scenario = HardCases.anyKind(seed);
        Random random = HardCases.random(seed);
        double pricePerKg = Math.pow(10, random.nextInt(10));
        double limitFactor = random.nextBoolean() ? 1 : 1e6;
        Scenario wider =
                Rewrite.parts(Rewrite.scaled(scenario, "maxTPerDay|maxStorageT|max", limitFactor), (path, part) -> {
                    if (path.endsWith("plants") && !scenario.plants().isEmpty()) {
                        return plus(
                                part,
                                new Plant("junction-1", "", null, new Plant.Reformer(1000, pricePerKg, 0), Map.of()));
                    }
                    return path.endsWith("units") && scenario.plants().isEmpty()
                            ? plus(part, bottles(pricePerKg))
                            : part;
                });
        double oldCost = solve(scenario).last().costPerYear();
        Outcome outcome = solve(wider);

        assertThat(outcome.status()).isIn(Status.SOLVED, Status.INFEASIBLE);
        assertThat(outcome.last().lowerBoundPerYear())
                .isLessThanOrEqualTo(oldCost + Enclosure.PRECISION * Math.abs(oldCost));
    }

    private static Outcome solve(Scenario scenario) {
        return Enclosure.solve(scenario, Method.FAST, GAP);
    }

    /** Each bound lies below the other run's plan. */
    private static void assertSameOptimum(Outcome before, Outcome after, double factor) {
        assertThat(after.status()).isEqualTo(before.status()).isIn(Status.SOLVED, Status.INFEASIBLE);
        if (before.status() == Status.SOLVED) {
            double slack = Enclosure.PRECISION * Math.abs(before.last().costPerYear());
            assertThat(after.last().lowerBoundPerYear() / factor)
                    .isLessThanOrEqualTo(before.last().costPerYear() + slack);
            assertThat(after.last().costPerYear() / factor)
                    .isGreaterThanOrEqualTo(before.last().lowerBoundPerYear() - slack);
        }
    }

    private static List<Object> plus(Object list, Object item) {
        return Stream.<Object>concat(((List<?>) list).stream(), Stream.of(item)).toList();
    }

    private static EnergySystem.Unit bottles(double pricePerKg) {
        return new EnergySystem.Unit(
                "bottles",
                "bottles",
                "n0",
                Carrier.HYDROGEN,
                List.of(new EnergySystem.Exchange("n0", Carrier.HYDROGEN, 1)),
                null,
                EnergySystem.Running.FREE,
                List.of(new EnergySystem.RunningCost("price", Series.of(1000 * pricePerKg))),
                0,
                false,
                false);
    }
}
