package org.hyplan.events;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A request has been taken in, and waits for a solver. Release 0.1.0 gave only the name. */
public record RunQueued(
        String name,
        @Nullable String owner,
        @Nullable List<String> tags,
        @Nullable AnalysisOf analysis) {}
