package org.hyplan.plan;

/** What a later search can start from. */
public record Checkpoint(Plan plan, SearchState searchState) {}
