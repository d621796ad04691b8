package org.hyplan.plan.cost;

/** Where a cost arises. */
public sealed interface Place {
    record AtSite(String site) implements Place {}

    /** @param edge an index into the edges of the scenario's corridors */
    record OnCorridor(int edge) implements Place {}

    record OnRoute(String from, String to) implements Place {}

    /** The place of a fleet, which serves all routes of its mode. */
    record Region() implements Place {}
}
