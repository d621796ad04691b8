package org.hyplan.planner.search;

import java.util.Optional;
import org.hyplan.plan.Plan;
import org.hyplan.plan.SearchState;
import org.hyplan.planner.Method;
import org.hyplan.planner.SolveSettings;
import org.hyplan.planner.model.Precedent;
import org.hyplan.scenario.Rollout;
import org.jspecify.annotations.Nullable;

/** Hands a run to the method that suits its scenario. */
public final class Search {
    private Search() {}

    /** @param lastRun the run that had the last word, which for a rolling horizon is that of its last window */
    public record End(Run lastRun, SearchState state) {}

    public static End solve(Run run, SolveSettings settings, @Nullable Plan start, SearchState startState) {
        Rollout rollout = run.scenario().rollout();
        if (rollout != null && rollout.foresight() < rollout.years().size()) {
            return new End(
                    RollingHorizon.solve(
                            run,
                            rollout,
                            window -> withForesight(window, settings, Optional.empty(), SearchState.NONE)),
                    SearchState.NONE);
        }
        Optional<Precedent> precedent = Optional.ofNullable(start).flatMap(plan -> Precedent.of(run.geography(), plan));
        return new End(run, withForesight(run, settings, precedent, startState));
    }

    private static SearchState withForesight(
            Run run, SolveSettings settings, Optional<Precedent> precedent, SearchState startState) {
        if (settings.method() == Method.PLAIN) {
            PlainSearch.solve(run);
        } else if (settings.representativeDays() > 0) {
            SystemSearch.solveOnDays(run, settings.representativeDays());
        } else if (run.scenario().stations().isEmpty()
                && run.scenario().plants().isEmpty()) {
            SystemSearch.solve(run, precedent);
        } else {
            return FastSearch.solve(run, precedent, Trail.of(startState, run.geography()))
                    .toState(run.geography());
        }
        return SearchState.NONE;
    }
}
