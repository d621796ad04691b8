package org.hyplan.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.hyplan.plan.Outcome;
import org.hyplan.plan.Status;
import org.hyplan.scenario.Scenario;

/** Holds one method against another. The verifier has costed every plan in these outcomes on its own. */
final class Enclosure {
    static final double PRECISION = 1e-6;

    private Enclosure() {}

    /** More cases: {@code -Dhyplan.seeds=2000}. */
    static LongStream seeds(int oneIn) {
        return LongStream.range(0, Long.getLong("hyplan.seeds", 24) / oneIn);
    }

    static Outcome solve(Scenario scenario, Method method, double gap) {
        return new Planner(scenario, SolveSettings.DEFAULT.withMethod(method).withGap(gap)).solve(progress -> {});
    }

    static void assertEncloses(Outcome exact, Outcome fast, double gap) {
        assertThat(fast.status()).isEqualTo(exact.status());
        if (exact.status() == Status.INFEASIBLE) {
            assertThat(fast.shortage().shortfalls().size()
                            + fast.shortage().bindingLimits().size())
                    .isPositive();
            return;
        }
        assertThat(exact.last().gap()).isLessThanOrEqualTo(PRECISION);
        assertThat(fast.last().gap()).isLessThanOrEqualTo(gap);
        assertNeverCrosses(exact, fast);
    }

    static void assertNeverCrosses(Outcome exact, Outcome other) {
        double optimum = exact.last().costPerYear();
        assertThat(other.history()).allSatisfy(progress -> {
            assertThat(progress.lowerBoundPerYear()).isLessThanOrEqualTo(optimum * (1 + PRECISION));
            assertThat(progress.costPerYear()).isGreaterThanOrEqualTo(optimum * (1 - PRECISION));
        });
    }
}
