package org.hyplan.results;

import jakarta.ws.rs.QueryParam;
import org.jspecify.annotations.Nullable;

/** The query parameters that pick one investment year of a roll-out, or one future. */
public final class PeriodFilter {
    @QueryParam("year")
    public @Nullable String year;

    @QueryParam("future")
    public @Nullable String future;

    boolean isEmpty() {
        return year == null && future == null;
    }
}
