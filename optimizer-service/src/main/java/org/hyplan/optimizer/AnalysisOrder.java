package org.hyplan.optimizer;

import org.hyplan.events.Content;
import org.jspecify.annotations.Nullable;

/**
 * An analysis in the queue. It has its own copy of the plan, so it outlives the run that it analyses.
 *
 * @param plan the zipped plan folder
 * @param files the zipped files that its overrides name
 */
record AnalysisOrder(
        AnalysisQuestion question,
        String currency,
        Content plan,
        @Nullable Content files) {}
