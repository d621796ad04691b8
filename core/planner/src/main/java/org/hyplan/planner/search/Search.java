package org.hyplan.planner.search;

import java.util.Optional;
import org.hyplan.plan.Plan;
import org.hyplan.planner.Method;
import org.hyplan.planner.SolveSettings;
import org.hyplan.planner.model.Precedent;
import org.hyplan.scenario.Rollout;
import org.jspecify.annotations.Nullable;

/** Hands a run to the method that suits its scenario. */
public final class Search {
    private Search() {}

    /** Returns the run that had the last word, which for a rolling horizon is that of its last window. */
    public static Run solve(Run run, SolveSettings settings, @Nullable Plan start) {
        Rollout rollout = run.scenario().rollout();
        if (rollout != null && rollout.foresight() < rollout.years().size()) {
            return RollingHorizon.solve(run, rollout, window -> withForesight(window, settings, Optional.empty()));
        }
        withForesight(run, settings, Optional.ofNullable(start).flatMap(plan -> Precedent.of(run.geography(), plan)));
        return run;
    }

    private static void withForesight(Run run, SolveSettings settings, Optional<Precedent> precedent) {
        if (settings.method() == Method.PLAIN) {
            PlainSearch.solve(run);
        } else if (settings.representativeDays() > 0) {
            SystemSearch.solveOnDays(run, settings.representativeDays());
        } else if (run.scenario().stations().isEmpty()
                && run.scenario().plants().isEmpty()) {
            SystemSearch.solve(run, precedent);
        } else {
            FastSearch.solve(run, precedent);
        }
    }
}
