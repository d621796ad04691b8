package org.hyplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hyplan.planner.Enclosure.assertEncloses;
import static org.hyplan.planner.Enclosure.solve;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.hyplan.plan.Checkpoint;
import org.hyplan.plan.Outcome;
import org.hyplan.plan.Plan;
import org.hyplan.plan.SearchState;
import org.hyplan.plan.folder.PlanFolder;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.TimeGrid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever a search starts from, its bounds and plans enclose the optimum. */
class StartAgainstPlainTest {
    private static final double GAP = 0.001;

    static LongStream seeds() {
        return Enclosure.seeds(3);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void afterAChangeOfPrices(long seed) {
        Scenario before = seed % 8 == 7 ? RandomScenarios.withWholeTrucks(seed) : RandomScenarios.of(seed);
        Outcome earlier = solve(before, Method.FAST, GAP);
        for (double factor : new double[] {0.5, 1.1}) {
            Scenario after = RandomScenarios.repriced(before, factor);
            Outcome plain = solve(after, Method.PLAIN, 0);
            assertEncloses(
                    plain,
                    earlier.plan() == null
                            ? solve(after, Method.FAST, GAP)
                            : from(after, earlier.plan(), earlier.searchState()),
                    GAP);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void afterAChangeOfRoads(long seed) {
        Scenario before = RandomScenarios.of(seed);
        Outcome earlier = solve(before, Method.FAST, GAP);
        Scenario after = RandomScenarios.withTraffic(before, seed);
        assertEncloses(
                solve(after, Method.PLAIN, 0),
                earlier.plan() == null
                        ? solve(after, Method.FAST, GAP)
                        : from(after, earlier.plan(), earlier.searchState()),
                GAP);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 5})
    void fromARoughPlanOrAForeignOne(long seed) {
        for (Scenario scenario : List.of(RandomScenarios.of(seed), RandomRollouts.ofRegion(seed, Integer.MAX_VALUE))) {
            Outcome cold = solve(scenario, Method.FAST, 0);
            for (Outcome start : List.of(
                    solve(scenario, Method.FAST, 0.5),
                    solve(RandomSystems.of(seed, TimeGrid.even(2, 182)), Method.FAST, 0.5))) {
                if (start.plan() != null) {
                    assertEncloses(cold, from(scenario, start.plan(), start.searchState()), GAP);
                }
            }
        }
    }

    @Test
    void fromACheckpointInTheMiddleOfASearch(@TempDir Path folder) throws IOException {
        Scenario scenario = RandomScenarios.of(1);
        Planner planner = new Planner(scenario, SolveSettings.DEFAULT.withGap(GAP));
        assertThat(planner.checkpoint()).isEmpty();
        List<Checkpoint> taken = new ArrayList<>();
        planner.solve(progress -> planner.checkpoint().ifPresent(taken::add));

        Outcome plain = solve(scenario, Method.PLAIN, 0);
        for (Checkpoint checkpoint : List.of(taken.get(0), taken.get(taken.size() - 1))) {
            PlanFolder.writeCheckpoint(checkpoint, folder);
            Checkpoint read = PlanFolder.readCheckpoint(folder);
            assertThat(read.plan()).isEqualTo(checkpoint.plan());
            assertThat(read.searchState().bytes())
                    .isNotEmpty()
                    .isEqualTo(checkpoint.searchState().bytes());
            assertEncloses(plain, from(scenario, read.plan(), read.searchState()), GAP);
        }
    }

    @Test
    void withTheStateOfAnotherRegion() {
        Scenario scenario = RandomScenarios.of(1);
        Outcome plain = solve(scenario, Method.PLAIN, 0);
        List<SearchState> states = LongStream.range(2, 200)
                .mapToObj(RandomScenarios::of)
                .filter(other -> other.time().steps() == scenario.time().steps())
                .limit(4)
                .map(other -> solve(other, Method.FAST, GAP).searchState())
                .toList();

        assertThat(states)
                .hasSize(4)
                .allSatisfy(state -> assertEncloses(plain, from(scenario, plain.plan(), state), GAP));
    }

    @Test
    void aPlanThatStillHoldsIsReportedWithTheNewMarginalPrices() {
        Scenario before = RandomScenarios.of(1);
        Outcome earlier = solve(before, Method.FAST, GAP);

        Plan again = from(RandomScenarios.repriced(before, 1.1), earlier.plan(), earlier.searchState())
                .plan();

        assertThat(again.margins().prices())
                .isNotEmpty()
                .isNotEqualTo(earlier.plan().margins().prices());
    }

    private static Outcome from(Scenario scenario, Plan start, SearchState state) {
        return new Planner(scenario, SolveSettings.DEFAULT.withGap(GAP))
                .startingFrom(start, state)
                .solve(progress -> {});
    }
}
