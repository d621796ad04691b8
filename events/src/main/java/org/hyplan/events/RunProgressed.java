package org.hyplan.events;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/** A better plan or bound. What does not exist yet is null. An analysis gives only the gap of one of its solves. */
public record RunProgressed(
        int attempt,
        double seconds,
        @Nullable Double costPerYear,
        @Nullable Double lowerBoundPerYear,
        @Nullable Double gap,
        @Nullable Double costPerKg,
        @Nullable Double lowerBoundPerKg,
        String currency,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable AnalysisProgress analysis) {}
