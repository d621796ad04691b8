package org.hyplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hyplan.planner.Enclosure.PRECISION;
import static org.hyplan.planner.Enclosure.assertEncloses;
import static org.hyplan.planner.Enclosure.solve;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hyplan.compiler.Compiler;
import org.hyplan.plan.Outcome;
import org.hyplan.planner.context.Blueprint;
import org.hyplan.planner.context.Choices;
import org.hyplan.planner.context.Resolution;
import org.hyplan.planner.context.Zoning;
import org.hyplan.planner.geography.Geography;
import org.hyplan.planner.lp.Deadline;
import org.hyplan.planner.lp.HighsMilpSolver;
import org.hyplan.planner.lp.LpSolver;
import org.hyplan.planner.lp.MilpSolver;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.model.Model;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.definition.Definition;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The fast method against the plain formulation, which another solver solves. */
class FastAgainstPlainTest {

    static LongStream seeds() {
        return Enclosure.seeds(1);
    }

    static LongStream fewerSeeds() {
        return seeds().filter(seed -> seed % 4 == 0);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void boundAndPlanEncloseThePlainOptimum(long seed) {
        Scenario scenario = RandomScenarios.of(seed);
        Outcome plain = solve(scenario, Method.PLAIN, 0);
        assertEncloses(plain, solve(scenario, Method.FAST, 0.02), 0.02);
        assertEncloses(plain, solve(scenario, Method.FAST, 0), PRECISION);
        assertCoarseBoundHolds(scenario, plain, new Random(seed));
    }

    @ParameterizedTest
    @MethodSource("fewerSeeds")
    void theyDoWithWholeTrucksToo(long seed) {
        Scenario scenario = RandomScenarios.withWholeTrucks(seed);
        Outcome plain = solve(scenario, Method.PLAIN, 0);
        assertEncloses(plain, solve(scenario, Method.FAST, 0.001), 0.001);
    }

    @ParameterizedTest
    @MethodSource("fewerSeeds")
    void theyDoWithOneWayRoadsAndSpeeds(long seed) {
        Scenario scenario = RandomScenarios.withTraffic(
                seed % 20 == 0 ? RandomScenarios.withWholeTrucks(seed) : RandomScenarios.of(seed), seed);
        Outcome plain = solve(scenario, Method.PLAIN, 0);
        double gap = scenario.wholeTrucks() ? 0.001 : PRECISION;
        assertEncloses(plain, solve(scenario, Method.FAST, gap), gap);
        if (plain.plan() != null) {
            // The verifier's cost of the dispatched routes is the model's own optimum.
            assertThat(plain.last().gap()).isLessThanOrEqualTo(PRECISION);
        }
    }

    @ParameterizedTest
    @MethodSource("fewerSeeds")
    void theSameInputGivesTheSamePlan(long seed) {
        Scenario scenario = RandomScenarios.of(seed);
        assertThat(solve(scenario, Method.FAST, 0.005).plan())
                .isEqualTo(solve(scenario, Method.FAST, 0.005).plan());
    }

    /** Any clustering of the steps must give a bound, not only those that the search happens to pick. */
    private static void assertCoarseBoundHolds(Scenario scenario, Outcome plain, Random random) {
        List<List<Integer>> clusters =
                List.copyOf(IntStream.range(0, scenario.time().steps())
                        .boxed()
                        .collect(Collectors.groupingBy(step -> random.nextInt(3)))
                        .values());
        Model model = Model.build(new Blueprint(
                new Geography(Compiler.compile(Definition.of(scenario))),
                Blueprint.Form.TIGHT,
                new Resolution(clusters),
                Choices.OPEN,
                Zoning.NONE));
        LpSolver.solve(model.program(), Deadline.never());
        Solution coarse =
                new HighsMilpSolver().solve(model.program(), MilpSolver.Target.gap(0), Deadline.never(), bound -> {});
        assertThat(coarse.bound()).isLessThanOrEqualTo(plain.last().costPerYear() * (1 + PRECISION));
    }
}
