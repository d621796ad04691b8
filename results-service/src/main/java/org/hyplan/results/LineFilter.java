package org.hyplan.results;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.QueryParam;
import org.jspecify.annotations.Nullable;

/** The query parameters that both routes and links take. */
public final class LineFilter {

    @QueryParam("step")
    public @Nullable String step;

    @QueryParam("bbox")
    public @Nullable String bbox;

    @QueryParam("format")
    @DefaultValue("json")
    public @Nullable String format;
}
