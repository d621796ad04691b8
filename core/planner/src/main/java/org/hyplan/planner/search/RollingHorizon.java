package org.hyplan.planner.search;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import org.hyplan.plan.Plan;
import org.hyplan.plan.verify.Verifier;
import org.hyplan.planner.model.Geography;
import org.hyplan.scenario.Rollout;
import org.hyplan.scenario.Scenario;

/** Plans a few years, commits the first, and moves on. No window bounds the whole roll-out, so the plan has no bound. */
final class RollingHorizon {
    private RollingHorizon() {}

    /** Returns the last window's run. */
    static Run solve(Run run, Rollout rollout, Consumer<Run> search) {
        List<Plan> committed = List.of();
        while (true) {
            int end = Math.min(rollout.years().size(), committed.size() + rollout.foresight());
            Scenario window = firstYears(run.scenario(), rollout, end);
            double committedCost = committed.isEmpty()
                    ? 0
                    : presentCost(firstYears(run.scenario(), rollout, committed.size()), Plan.ofYears(committed))
                            / totalWeight(window);
            Scoreboard scoreboard = new Scoreboard(window, run.deadline(), progress -> {});
            Run part = new Run(
                    new Geography(window, committed, committedCost),
                    run.gap(),
                    run.deadline(),
                    scoreboard,
                    run.workers());
            search.accept(part);
            Plan plan = scoreboard.plan();
            if (plan == null) {
                return part;
            }
            if (end == rollout.years().size()) {
                run.scoreboard().offer(plan, scoreboard.cost(), 0);
                return part;
            }
            committed = plan.years().subList(0, committed.size() + 1);
        }
    }

    private static Scenario firstYears(Scenario scenario, Rollout rollout, int count) {
        List<Scenario> years = scenario.years();
        Scenario last = years.get(count - 1);
        int endYear = rollout.years().get(count - 1) + rollout.span(count - 1) - 1;
        return last.with(
                last.system(),
                last.policy(),
                new Rollout(
                        rollout.years().subList(0, count),
                        endYear,
                        years.subList(0, count - 1),
                        count,
                        rollout.annuitiesInAdvance()));
    }

    private static double presentCost(Scenario scenario, Plan plan) {
        return Verifier.verify(scenario, plan).costPerYear() * totalWeight(scenario);
    }

    private static double totalWeight(Scenario scenario) {
        return requireNonNull(scenario.rollout()).totalWeight(scenario.discountRate());
    }
}
