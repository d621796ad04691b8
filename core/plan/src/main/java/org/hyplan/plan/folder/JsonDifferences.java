package org.hyplan.plan.folder;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Where a JSON file departs from what its plan gives. */
final class JsonDifferences {
    private static final int MOST_REPORTED = 10;

    private final String file;
    private final List<String> differences = new ArrayList<>();

    private JsonDifferences(String file) {
        this.file = file;
    }

    /** Keys at the top that only the file has are left alone: they are notes on the run, not figures of the plan. */
    static List<String> between(String file, JsonNode expected, JsonNode found) {
        JsonDifferences comparison = new JsonDifferences(file);
        expected.fieldNames().forEachRemaining(key -> comparison.compare(key, expected.path(key), found.path(key)));
        return comparison.differences;
    }

    /** Leaves room for the tables' twelve digits, and for the last bits of another machine or release, also in a difference of millions. */
    static boolean close(double expected, double found) {
        return Math.abs(expected - found) <= 1e-6 + 1e-9 * Math.abs(expected);
    }

    private void compare(String place, JsonNode expected, JsonNode found) {
        if (expected.isObject() && found.isObject()) {
            Set<String> keys = new LinkedHashSet<>();
            expected.fieldNames().forEachRemaining(keys::add);
            found.fieldNames().forEachRemaining(keys::add);
            keys.forEach(key -> compare(place + "." + key, expected.path(key), found.path(key)));
        } else if (expected.isArray() && found.isArray() && expected.size() == found.size()) {
            for (int i = 0; i < expected.size(); i++) {
                compare(place + "[" + i + "]", expected.path(i), found.path(i));
            }
        } else {
            boolean same = (expected.isNumber() && found.isNumber())
                    ? close(expected.doubleValue(), found.doubleValue())
                    : expected.equals(found);
            if (!same && differences.size() < MOST_REPORTED) {
                differences.add(
                        file + ", " + place + ": says " + brief(found) + ", but the plan gives " + brief(expected));
            }
        }
    }

    private static String brief(JsonNode node) {
        return node.isMissingNode() ? "nothing" : node.isContainerNode() ? node.size() + " entries" : node.toString();
    }
}
