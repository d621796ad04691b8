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
        SavedSearch savedSearch = SavedSearch.of(state, geography);

        assertThat(savedSearch.savedBases()).isNotEmpty();
        assertThat(savedSearch.routing()).isPresent();
        assertThat(savedSearch.toState(geography).bytes()).isEqualTo(state.bytes());
    }

    @Test
    void isPassedOverWhenDamagedOrCutShort() {
        for (int place = 0; place < state.bytes().length; place += 97) {
            byte[] damaged = state.bytes();
            damaged[place] ^= 1;
            assertThat(SavedSearch.of(new SearchState(damaged), geography)).isSameAs(SavedSearch.NONE);
            assertThat(SavedSearch.of(new SearchState(Arrays.copyOf(state.bytes(), place)), geography))
                    .isSameAs(SavedSearch.NONE);
        }
    }

    @Test
    void isPassedOverForOtherSteps() {
        Scenario other = LongStream.range(2, 100)
                .mapToObj(RandomScenarios::of)
                .filter(region -> region.time().steps() != scenario.time().steps())
                .findFirst()
                .orElseThrow();

        assertThat(SavedSearch.of(state, new Geography(Compiler.compile(Definition.of(other)))))
                .isSameAs(SavedSearch.NONE);
    }
}
