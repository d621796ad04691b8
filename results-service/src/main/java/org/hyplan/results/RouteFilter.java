package org.hyplan.results;

import jakarta.ws.rs.QueryParam;
import org.jspecify.annotations.Nullable;

/** The query parameters that choose routes. */
public final class RouteFilter {
    @QueryParam("station")
    public @Nullable String station;

    @QueryParam("plant")
    public @Nullable String plant;

    @QueryParam("mode")
    public @Nullable String mode;

    @QueryParam("step")
    public @Nullable String step;

    @QueryParam("bbox")
    public @Nullable String bbox;
}
