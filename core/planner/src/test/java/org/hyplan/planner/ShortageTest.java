package org.hyplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hyplan.plan.Outcome;
import org.hyplan.plan.Shortage;
import org.hyplan.plan.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ShortageTest {
    @ParameterizedTest
    @EnumSource(Method.class)
    void itNamesTheStationTheStepTheAmountAndTheCure(Method method) {
        Shortage shortage = Tiny.by("pipeline", "gas_truck")
                .set("plants.p.max_t_per_day=4.5")
                .solve(method)
                .shortage();
        assertThat(shortage.shortfalls()).singleElement().satisfies(shortfall -> {
            assertThat(shortfall.station()).isEqualTo("s");
            assertThat(shortfall.unmetTPerDay().toArray()).containsExactly(new double[] {0, 1.5}, within(1e-7));
        });
        assertThat(shortage.bindingLimits()).containsExactly("p: the reformer is at its limit of 4.5 t/day");
        assertThat(shortage.leastChange()).containsExactly("p: raise the limit of the reformer from 4.5 to 6 t/day");
    }

    @Test
    void theCureIsTheSmallestRelativeChange() {
        // 1.5 t/day for 180 days need 270 t of storage: 4% more store, or 1.2% more reformer.
        Shortage shortage = Tiny.by("gas_truck")
                .set("plants.p.max_t_per_day=4.5", "plants.p.max_storage_t=260")
                .solve(Method.FAST)
                .shortage();
        assertThat(shortage.bindingLimits()).hasSize(2);
        assertThat(shortage.leastChange())
                .containsExactly("p: raise the limit of the reformer from 4.5 to 4.556 t/day");
    }

    @Test
    void aPipeThatMayNotGrowIsBlamed() {
        Shortage shortage = Tiny.by("pipeline")
                .set("corridors.links=[{from: p, to: s, length_km: 40, existing_area_m2: 0.005, build: forbidden}]")
                .solve(Method.FAST)
                .shortage();
        assertThat(shortage.bindingLimits()).containsExactly("p to s: the pipeline is at its limit of 5 t/day");
        assertThat(shortage.leastChange()).containsExactly("p to s: raise the limit of the pipeline from 5 to 6 t/day");
    }

    @Test
    void oneModePerStationCanBeWhatFails() {
        // Together the plants make enough, but one reaches the station only by pipe and the other only by road.
        Outcome outcome = Tiny.by("pipeline", "gas_truck")
                .set(
                        "plants=[{id: p, type: reformer, max_t_per_day: 4}, {id: q, type: reformer, max_t_per_day: 5}]",
                        "roads.links=[{from: q, to: s, length_km: 5}]")
                .solve(Method.FAST);
        assertThat(outcome.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(outcome.shortage().shortfalls().get(0).unmetTPerDay().toArray())
                .containsExactly(new double[] {0, 1}, within(1e-7));
        assertThat(outcome.shortage().leastChange())
                .containsExactly("q: raise the limit of the reformer from 5 to 6 t/day");
    }
}
