package org.hyplan.geo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hyplan.geo.FeatureSource.Feature;
import org.hyplan.geo.Network.Traffic;
import org.hyplan.geo.osm.Tags;
import org.hyplan.input.InputException;
import org.hyplan.input.Problem;
import org.hyplan.input.RowFilter;

/** Applies {@link TrafficRules} to the features of one layer. */
final class TrafficReader {
    private static final int CLASSES_LISTED = 20;

    private final TrafficRules rules;
    private final String name;
    private final RowFilter oneWay;
    private final RowFilter reversed;
    private final RowFilter closed;
    private final RowFilter classes;
    private final int classColumn;
    private final boolean oneWayTags;
    private final boolean banTags;
    private final boolean mayHoldPaths;
    private final Map<String, Integer> columnByTag = new HashMap<>();
    private int roads;
    private int others;
    private final SortedSet<String> withoutSpeed = new TreeSet<>();

    TrafficReader(ReadOptions options, Layer layer, String name) {
        List<String> columns = layer.columns();
        rules = options.traffic();
        oneWayTags = layer.hasOsmTags() && options.usesOneWayTags();
        banTags = layer.hasOsmTags() && options.usesBanTags();
        Stream.concat(Tags.LINE_KEYS.stream(), Stream.of("f_code", "loc", "brunnel"))
                .forEach(key -> columnByTag.put(key, RowFilter.indexOf(key, columns)));
        mayHoldPaths =
                options.filter().isEmpty() && !options.isForPipelines() && columnByTag.getOrDefault("highway", -1) >= 0;
        this.name = name;
        oneWay = new RowFilter(rules.oneWay(), columns, name, "one_way", "line");
        reversed = new RowFilter(rules.oneWayReversed(), columns, name, "one_way_reversed", "line");
        closed = new RowFilter(rules.closed(), columns, name, "closed", "line");
        Map<String, List<String>> listed = rules.kmPerHour().isEmpty()
                ? Map.of()
                : Map.of(rules.speedColumn(), List.copyOf(rules.kmPerHour().keySet()));
        classes = new RowFilter(listed, columns, name, "km_per_hour", "line");
        classColumn = listed.isEmpty() ? -1 : RowFilter.indexOf(rules.speedColumn(), columns);
    }

    boolean isClosed(Feature feature) {
        return closed.matchesAny(feature.values()) || (banTags && tags(feature).isBanned());
    }

    boolean isReversed(Feature feature) {
        return reversed.matchesAny(feature.values())
                || (oneWayTags && tags(feature).direction() < 0 && !oneWay.matchesAny(feature.values()));
    }

    /** Global Map's loc is 4 below the ground, and 25 above it. */
    boolean isTunnelOrBridge(Feature feature) {
        Tags tags = tags(feature);
        return tags.isTunnelOrBridge()
                || Set.of("tunnel", "bridge").contains(tags.values().apply("brunnel"))
                || (!tags.values().apply("f_code").isEmpty()
                        && Set.of("4", "25").contains(tags.values().apply("loc")));
    }

    private Tags tags(Feature feature) {
        return new Tags(key -> {
            int column = columnByTag.getOrDefault(key, -1);
            return column < 0 ? "" : feature.values().apply(column);
        });
    }

    /** For the line as it is driven, so after any reversal. */
    Traffic traffic(Feature feature) {
        boolean forward = oneWay.matchesAny(feature.values());
        boolean backward = isReversed(feature);
        if (forward && backward) {
            throw new InputException(
                    name,
                    "record " + feature.number(),
                    "both one_way and one_way_reversed hold for this line. List each value under one of them.");
        }
        String roadClass = classColumn < 0 ? "" : feature.values().apply(classColumn);
        if (!classes.matchesAll(feature.values()) && withoutSpeed.size() < CLASSES_LISTED) {
            withoutSpeed.add('"' + roadClass + '"');
        }
        if (mayHoldPaths && tags(feature).isNoRoad()) {
            others++;
        } else {
            roads++;
        }
        // A line of several classes is driven at the speed of the slowest.
        double kmPerHour = Stream.concat(Stream.of(roadClass), RowFilter.members(roadClass).stream())
                .map(rules.kmPerHour()::get)
                .filter(Objects::nonNull)
                .min(Double::compare)
                .orElse(0.0);
        return Traffic.of(forward || backward || (oneWayTags && tags(feature).direction() > 0), kmPerHour);
    }

    List<Problem> warnings() {
        List<Problem> warnings = new ArrayList<>();
        Stream.of(oneWay, reversed, closed, classes).forEach(rule -> warnings.addAll(rule.unmatchedValues()));
        if (others > 0 && roads > 0) {
            warnings.add(
                    new Problem(
                            name,
                            "",
                            others + " of " + (others + roads)
                                    + " lines are paths, or have no highway tag, and are taken as roads. Pick the roads, as in filter: {highway: [motorway, trunk, primary]}."));
        }
        if (!withoutSpeed.isEmpty()) {
            warnings.add(new Problem(
                    name,
                    "km_per_hour",
                    "these classes have no speed, and are driven at technology.driving.km_per_hour: "
                            + String.join(", ", withoutSpeed) + "."));
        }
        return warnings;
    }
}
