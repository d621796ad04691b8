package org.hyplan.events;

/**
 * What makes a run an analysis.
 *
 * @param kind {@code explain}, {@code alternatives} or {@code stress}
 * @param run the id of the run whose plan is analysed
 */
public record AnalysisOf(String kind, String run) {}
