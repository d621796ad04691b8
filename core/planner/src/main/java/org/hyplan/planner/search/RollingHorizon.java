package org.hyplan.planner.search;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import org.hyplan.component.ComponentModel;
import org.hyplan.plan.Plan;
import org.hyplan.plan.verify.Audited;
import org.hyplan.planner.geography.Geography;
import org.hyplan.scenario.Rollout;

/** Plans a few years, commits the first, and moves on. No window bounds the whole roll-out, so the plan has no bound. */
final class RollingHorizon {
    private RollingHorizon() {}

    /** Returns the last window's run. */
    static Run solve(Run run, Rollout rollout, Consumer<Run> search) {
        List<Plan> committed = List.of();
        while (true) {
            int end = Math.min(rollout.years().size(), committed.size() + rollout.foresight());
            ComponentModel window = run.geography().components().firstYears(end);
            double committedCost = committed.isEmpty()
                    ? 0
                    : Audited.of(window.firstYears(committed.size()), Plan.ofYears(committed))
                                    .verification()
                                    .netPresentCost()
                            / requireNonNull(window.scenario().rollout())
                                    .totalWeight(run.scenario().discountRate());
            Incumbent incumbent = new Incumbent(window, run.deadline(), progress -> {});
            Run part = new Run(
                    new Geography(window, committed, committedCost),
                    run.gap(),
                    run.deadline(),
                    incumbent,
                    run.workers());
            search.accept(part);
            Plan plan = incumbent.plan();
            if (plan == null) {
                return part;
            }
            if (end == rollout.years().size()) {
                run.incumbent().offer(plan, incumbent.cost(), 0);
                return part;
            }
            committed = plan.years().subList(0, committed.size() + 1);
        }
    }
}
