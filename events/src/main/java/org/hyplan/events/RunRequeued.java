package org.hyplan.events;

/** An attempt has ended without a result, and the run waits for a solver again. */
public record RunRequeued(int attempt) {}
