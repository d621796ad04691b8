package org.hyplan.results;

import jakarta.ws.rs.QueryParam;
import org.jspecify.annotations.Nullable;

/** The query parameters that choose runs. */
public final class RunFilter {

    @QueryParam("state")
    public @Nullable String state;

    @QueryParam("owner")
    public @Nullable String owner;

    /** A part of the name, in any case. */
    @QueryParam("name")
    public @Nullable String name;

    @QueryParam("tag")
    public @Nullable String tag;

    /** Without either of these two, only plans are listed, as before there were analyses. */
    @QueryParam("kind")
    public @Nullable String kind;

    @QueryParam("analysis_of")
    public @Nullable String analysisOf;
}
