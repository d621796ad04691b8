package org.hyplan.planner.search;

import java.util.Optional;
import org.hyplan.plan.Margins;
import org.hyplan.plan.Plan;
import org.hyplan.plan.SearchState;
import org.hyplan.planner.Method;
import org.hyplan.planner.SolveSettings;
import org.hyplan.planner.lp.UnboundedException;
import org.hyplan.planner.model.WarmStart;
import org.hyplan.scenario.Rollout;
import org.jspecify.annotations.Nullable;

/** Hands a run to the method that suits its scenario. */
public final class Search {
    private Search() {}

    /** @param lastRun the run that had the last word, which for a rolling horizon is that of its last window */
    public record End(Run lastRun, SearchState state) {}

    public static End solve(Run run, SolveSettings settings, @Nullable Plan start, SearchState startState) {
        Rollout rollout = run.scenario().rollout();
        if (rollout != null && run.geography().components().definition().hasRollingHorizon()) {
            return new End(
                    RollingHorizon.solve(
                            run,
                            rollout,
                            window -> withForesight(window, true, settings, Optional.empty(), SearchState.NONE)),
                    SearchState.NONE);
        }
        Optional<WarmStart> warmStart = Optional.ofNullable(start).flatMap(plan -> WarmStart.of(run.geography(), plan));
        return new End(run, withForesight(run, false, settings, warmStart, startState));
    }

    private static SearchState withForesight(
            Run run, boolean isWindow, SolveSettings settings, Optional<WarmStart> warmStart, SearchState startState) {
        try {
            return byMethod(run, settings, warmStart, startState);
        } catch (UnboundedException e) {
            Unboundedness.settle(run, isWindow);
            return SearchState.NONE;
        }
    }

    private static SearchState byMethod(
            Run run, SolveSettings settings, Optional<WarmStart> warmStart, SearchState startState) {
        if (settings.method() == Method.PLAIN) {
            Unboundedness.refuse(run);
            PlainSearch.solve(run);
            return SearchState.NONE;
        } else if (settings.representativeDays() > 0) {
            SystemSearch.solveOnDays(run, settings.representativeDays());
            return SearchState.NONE;
        }
        // Its old marginal prices would mislead, so it has none until the search has found new ones.
        warmStart.ifPresent(earlier ->
                run.incumbent().offerIfValid(earlier.withMargins(year -> Margins.NONE), Incumbent.INHERITED));
        if (run.scenario().stations().isEmpty() && run.scenario().plants().isEmpty()) {
            SystemSearch.solve(run, warmStart);
            return SearchState.NONE;
        }
        if (SystemSearch.byBarrier(run, warmStart)) {
            return SearchState.NONE;
        }
        Unboundedness.refuse(run);
        SavedSearch end = FastSearch.solve(run, warmStart, SavedSearch.of(startState, run.geography()));
        ModeTrials.run(run, end.routing());
        return end.toState(run.geography());
    }
}
