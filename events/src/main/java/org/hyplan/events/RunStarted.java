package org.hyplan.events;

/** A solver has taken the run up. Attempts count from 1. */
public record RunStarted(int attempt) {}
