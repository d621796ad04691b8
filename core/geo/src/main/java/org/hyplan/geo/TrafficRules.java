package org.hyplan.geo;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Which attributes of a road layer bind trucks. Each rule lists values by column, and holds for a line that has any.
 *
 * @param oneWay driven only as drawn
 * @param oneWayReversed driven only against the drawing
 * @param closed not driven at all
 * @param speedColumn the column of road classes; unused when there are no speeds
 * @param kmPerHour by road class
 */
public record TrafficRules(
        Map<String, List<String>> oneWay,
        Map<String, List<String>> oneWayReversed,
        Map<String, List<String>> closed,
        String speedColumn,
        Map<String, Double> kmPerHour) {
    public static final TrafficRules NONE = new TrafficRules(Map.of(), Map.of(), Map.of(), "", Map.of());

    public TrafficRules {
        oneWay = Collections.unmodifiableMap(new TreeMap<>(oneWay));
        oneWayReversed = Collections.unmodifiableMap(new TreeMap<>(oneWayReversed));
        closed = Collections.unmodifiableMap(new TreeMap<>(closed));
        kmPerHour = Collections.unmodifiableMap(new TreeMap<>(kmPerHour));
    }
}
