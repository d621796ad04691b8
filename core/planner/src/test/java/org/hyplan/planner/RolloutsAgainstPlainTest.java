package org.hyplan.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.hyplan.plan.Outcome;
import org.hyplan.plan.Status;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.TimeGrid;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RolloutsAgainstPlainTest {
    private static final int PERFECT = Integer.MAX_VALUE;
    private static final TimeGrid SEASONS = TimeGrid.even(4, 91.25);

    static LongStream seeds() {
        return Enclosure.seeds(8);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aRegionsBoundAndPlanEncloseThePlainOptimum(long seed) {
        Scenario scenario = RandomRollouts.ofRegion(seed, PERFECT);
        Outcome plain = Enclosure.solve(scenario, Method.PLAIN, 0);
        Enclosure.assertEncloses(plain, Enclosure.solve(scenario, Method.FAST, 0.002), 0.002);
        assertMyopiaNeverGains(plain, RandomRollouts.ofRegion(seed, 1));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aSystemsDoToo(long seed) {
        Scenario scenario = RandomRollouts.ofSystem(seed, SEASONS, PERFECT);
        Outcome plain = Enclosure.solve(scenario, Method.PLAIN, 0);
        Enclosure.assertEncloses(plain, Enclosure.solve(scenario, Method.FAST, 0), Enclosure.PRECISION);
        assertMyopiaNeverGains(plain, RandomRollouts.ofSystem(seed, SEASONS, 1));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void oneYearEqualsTheSingleYearPlan(long seed) {
        for (Scenario single : List.of(RandomScenarios.of(seed), RandomSystems.of(seed, SEASONS))) {
            Outcome expected = Enclosure.solve(single, Method.FAST, 0);
            Outcome rolledOut =
                    Enclosure.solve(RandomRollouts.of(List.of(2030), 2030, List.of(single), 1, false), Method.FAST, 0);
            Enclosure.assertEncloses(expected, rolledOut, Enclosure.PRECISION);
        }
    }

    /** Each window's plan is costed by the verifier and held against that window's own bound, too. */
    private static void assertMyopiaNeverGains(Outcome perfect, Scenario myopic) {
        Outcome rolling = Enclosure.solve(myopic, Method.FAST, 0);
        if (rolling.status() != Status.INFEASIBLE) {
            assertThat(rolling.status()).isEqualTo(Status.UNPROVEN);
            assertThat(rolling.plan().years()).hasSameSizeAs(myopic.years());
            Enclosure.assertNeverCrosses(perfect, rolling);
        }
    }
}
