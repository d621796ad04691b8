package org.hyplan.geo;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hyplan.geo.FeatureSource.Feature;
import org.hyplan.geo.Network.Traffic;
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
    private final SortedSet<String> withoutSpeed = new TreeSet<>();

    TrafficReader(TrafficRules rules, List<String> columns, String name) {
        this.rules = rules;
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
        return closed.matchesAny(feature.values());
    }

    boolean isReversed(Feature feature) {
        return reversed.matchesAny(feature.values());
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
        return Traffic.of(forward || backward, rules.kmPerHour().getOrDefault(roadClass, 0.0));
    }

    List<Problem> warnings() {
        List<Problem> warnings = new ArrayList<>();
        Stream.of(oneWay, reversed, closed, classes).forEach(rule -> warnings.addAll(rule.unmatchedValues()));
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
