package org.hyplan.events;

/** A request has been taken in, and waits for a solver. */
public record RunQueued(String name) {}
