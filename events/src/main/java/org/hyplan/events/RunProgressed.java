package org.hyplan.events;

import org.jspecify.annotations.Nullable;

/** A better plan or bound. What does not exist yet is null. */
public record RunProgressed(
        int attempt,
        double seconds,
        @Nullable Double costPerYear,
        @Nullable Double lowerBoundPerYear,
        @Nullable Double gap,
        @Nullable Double costPerKg,
        @Nullable Double lowerBoundPerKg,
        String currency) {}
