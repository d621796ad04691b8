package org.hyplan.plan;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a run of the planner found.
 *
 * @param plan the best plan; null when there is none
 * @param shortage null unless the scenario is infeasible and there was time to find out why
 * @param history each change of plan or bound; never empty, and the last entry holds the final cost and bound
 * @param secondsByPhase wall-clock time, in the order of the phases
 * @param searchState what a later search that starts from this plan can take up
 */
public record Outcome(
        Status status,
        @Nullable Plan plan,
        @Nullable Shortage shortage,
        List<Progress> history,
        Map<String, Double> secondsByPhase,
        SearchState searchState) {
    public Outcome {
        history = List.copyOf(history);
        secondsByPhase = Collections.unmodifiableMap(new LinkedHashMap<>(secondsByPhase));
    }

    public Outcome(
            Status status,
            @Nullable Plan plan,
            @Nullable Shortage shortage,
            List<Progress> history,
            Map<String, Double> secondsByPhase) {
        this(status, plan, shortage, history, secondsByPhase, SearchState.NONE);
    }

    public Progress last() {
        return history.get(history.size() - 1);
    }
}
