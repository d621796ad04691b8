package org.hyplan.planner.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.hyplan.compiler.Compiler;
import org.hyplan.plan.SearchState;
import org.hyplan.planner.Planner;
import org.hyplan.planner.RandomScenarios;
import org.hyplan.planner.SolveSettings;
import org.hyplan.planner.geography.Geography;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.definition.Definition;
import org.junit.jupiter.api.Test;

class TrailTest {
    private final Scenario scenario = RandomScenarios.of(1);
    private final Geography geography = new Geography(Compiler.compile(Definition.of(scenario)));
    private final SearchState state =
            new Planner(scenario, SolveSettings.DEFAULT).solve(progress -> {}).searchState();

    @Test
    void isReadBackWhole() {
        Trail trail = Trail.of(state, geography);

        assertThat(trail.footholds()).isNotEmpty();
        assertThat(trail.routing()).isPresent();
        assertThat(trail.toState(geography).bytes()).isEqualTo(state.bytes());
    }

    @Test
    void isPassedOverWhenDamagedOrCutShort() {
        for (int place = 0; place < state.bytes().length; place += 97) {
            byte[] damaged = state.bytes();
            damaged[place] ^= 1;
            assertThat(Trail.of(new SearchState(damaged), geography)).isSameAs(Trail.NONE);
            assertThat(Trail.of(new SearchState(Arrays.copyOf(state.bytes(), place)), geography))
                    .isSameAs(Trail.NONE);
        }
    }

    @Test
    void isPassedOverForOtherSteps() {
        Scenario other = LongStream.range(2, 100)
                .mapToObj(RandomScenarios::of)
                .filter(region -> region.time().steps() != scenario.time().steps())
                .findFirst()
                .orElseThrow();

        assertThat(Trail.of(state, new Geography(Compiler.compile(Definition.of(other)))))
                .isSameAs(Trail.NONE);
    }
}
