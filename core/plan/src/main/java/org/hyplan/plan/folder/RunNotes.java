package org.hyplan.plan.folder;

import java.util.List;

/**
 * What the summary records about a run, beside its outcome.
 *
 * @param timeLimitSeconds infinite when there was none
 * @param representativeDays 0 when all days size the system
 * @param startFrom whether the search was given an earlier plan to try first
 * @param overrides the {@code key=value} changes that were made to the scenario
 * @param warnings the doubts about the input
 */
public record RunNotes(
        String hyplanVersion,
        double requestedGap,
        double timeLimitSeconds,
        String formulation,
        int representativeDays,
        boolean startFrom,
        List<String> overrides,
        List<String> warnings,
        double readingSeconds) {
    public RunNotes {
        overrides = List.copyOf(overrides);
        warnings = List.copyOf(warnings);
    }

    /** For a run on all days, from no earlier plan. */
    public RunNotes(
            String hyplanVersion,
            double requestedGap,
            double timeLimitSeconds,
            String formulation,
            List<String> overrides,
            List<String> warnings,
            double readingSeconds) {
        this(hyplanVersion, requestedGap, timeLimitSeconds, formulation, 0, false, overrides, warnings, readingSeconds);
    }
}
