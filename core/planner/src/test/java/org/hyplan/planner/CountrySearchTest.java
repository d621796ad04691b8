package org.hyplan.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.hyplan.plan.Outcome;
import org.hyplan.plan.Status;
import org.hyplan.planner.search.CountrySearch;
import org.hyplan.scenario.Scenario;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The search for thousands of stations, on regions small enough for the plain formulation. */
class CountrySearchTest {
    private static final double GAP = 0.005;

    static LongStream seeds() {
        return Enclosure.seeds(6);
    }

    /** It need not settle a region alone, as the simplex method takes over. What it claims must hold. */
    @ParameterizedTest
    @MethodSource("seeds")
    void itsBoundsAndPlansEncloseThePlainOptimum(long seed) {
        Scenario scenario = RandomScenarios.of(seed);
        Outcome plain = Enclosure.solve(scenario, Method.PLAIN, 0);
        Outcome found = Enclosure.solveBy(CountrySearch::solve, scenario, GAP, 2);
        if (plain.plan() == null) {
            assertThat(found.plan()).isNull();
        } else {
            Enclosure.assertNeverCrosses(plain, found);
            assertThat(found.last().lowerBoundPerYear())
                    .isGreaterThan(0.5 * plain.last().costPerYear());
            assertThat(found.status() == Status.SOLVED).isEqualTo(found.last().gap() <= GAP);
        }
    }
}
