package org.hyplan.planner.context;

import java.util.List;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Site;
import org.hyplan.scenario.Station;

/** Which origins may serve which destinations by truck, and which stations are served as one. */
public interface Zoning {
    /** Every destination on its own, open to every origin. */
    Zoning NONE = (mode, step, origins, destinations) ->
            destinations.stream().map(site -> new Zone(origins, List.of(site))).toList();

    /** Destinations that all get the same mix of origins. Several must be stations, and the same roads must reach them. */
    record Zone(List<Site> origins, List<Site> destinations) {}

    List<Zone> zones(Mode mode, int step, List<Site> origins, List<Site> destinations);

    /** The zoning of one of the years that are still open. */
    default Zoning inYear(int openYear) {
        return this;
    }

    /** Stations whose buffers are always equally full. Where buffers are in use, no zone may span two groups. */
    default List<List<Station>> bufferGroups(List<Station> stations) {
        return stations.stream().map(List::of).toList();
    }
}
