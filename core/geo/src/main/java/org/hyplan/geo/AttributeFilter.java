package org.hyplan.geo;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyplan.input.InputException;
import org.hyplan.input.Problem;

/** Selects features by their attributes, and remembers what it met so that it can explain a miss. */
final class AttributeFilter {
    private static final int VALUES_LISTED = 40;

    private record Condition(String column, int index, List<String> wanted, SortedSet<String> met) {
        String holdings() {
            String listed = met.stream()
                    .limit(VALUES_LISTED)
                    .map(value -> '"' + value + '"')
                    .collect(Collectors.joining(", "));
            return "Column " + column + " holds " + listed + (met.size() > VALUES_LISTED ? " and more." : ".");
        }
    }

    private final String file;
    private final List<Condition> conditions = new ArrayList<>();

    AttributeFilter(Map<String, List<String>> wanted, List<String> columns, String file) {
        this.file = file;
        List<Problem> problems = new ArrayList<>();
        wanted.forEach((column, values) -> {
            int index = columns.contains(column)
                    ? columns.indexOf(column)
                    : IntStream.range(0, columns.size())
                            .filter(i -> columns.get(i).equalsIgnoreCase(column))
                            .findFirst()
                            .orElse(-1);
            if (index >= 0) {
                conditions.add(new Condition(columns.get(index), index, values, new TreeSet<>()));
            } else {
                String help = columns.isEmpty()
                        ? "The layer has no attributes: is its .dbf missing?"
                        : "The columns are " + String.join(", ", columns) + ".";
                problems.add(new Problem(file, "filter", "there is no column \"" + column + "\". " + help));
            }
        });
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
    }

    boolean keeps(FeatureSource.Feature feature) {
        boolean keeps = true;
        for (Condition condition : conditions) {
            String value = feature.values().apply(condition.index());
            // Capped, since a column of ids has as many values as rows.
            if (condition.met().size() <= 2 * VALUES_LISTED
                    || condition.wanted().contains(value)) {
                condition.met().add(value);
            }
            keeps &= condition.wanted().contains(value);
        }
        return keeps;
    }

    InputException keptNothing() {
        String asked = conditions.stream()
                .map(condition -> condition.column() + " = " + String.join(" or ", condition.wanted()))
                .collect(Collectors.joining(" and "));
        String held = conditions.stream().map(Condition::holdings).collect(Collectors.joining(" "));
        return new InputException(file, "filter", "no feature has " + asked + ". " + held);
    }

    /** One misspelt value among several would otherwise drop a class of roads unseen. */
    List<Problem> unmatchedValues() {
        return conditions.stream()
                .flatMap(condition -> condition.wanted().stream()
                        .filter(value -> !condition.met().contains(value))
                        .map(value -> new Problem(
                                file,
                                "filter",
                                "no feature has " + condition.column() + " = " + value + ". " + condition.holdings())))
                .toList();
    }
}
