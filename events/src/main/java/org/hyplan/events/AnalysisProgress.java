package org.hyplan.events;

import org.jspecify.annotations.Nullable;

/**
 * How far an analysis is.
 *
 * @param solvesKnown may grow, as the results of one round of solves decide the next
 * @param solving the purpose of the solve that reports, if one does
 */
public record AnalysisProgress(
        int solvesEnded, int solvesKnown, @Nullable String solving) {}
