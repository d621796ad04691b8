package org.hyplan.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Selects rows or features by their values, and remembers what it met so that it can explain a miss. */
public final class RowFilter {
    private static final int VALUES_LISTED = 40;

    private static final Pattern LIST = Pattern.compile("(?:[\\[{]|\\(\\d++:)(.*)[\\]})]");

    private record Condition(String column, int index, Set<String> wanted, SortedSet<String> met) {
        String holdings() {
            String listed = met.stream()
                    .limit(VALUES_LISTED)
                    .map(value -> '"' + value + '"')
                    .collect(Collectors.joining(", "));
            return "Column " + column + " holds " + listed + (met.size() > VALUES_LISTED ? " and more." : ".");
        }
    }

    private final String file;
    private final String place;
    private final String noun;
    private final List<Condition> conditions = new ArrayList<>();

    /**
     * @param wanted the values, which match a cell or one of its {@link #members} exactly, by column, which matches in any case
     * @param place the setting, and {@code noun} a row, as messages call them
     * @throws InputException if a column is unknown
     */
    public RowFilter(Map<String, List<String>> wanted, List<String> columns, String file, String place, String noun) {
        this.file = file;
        this.place = place;
        this.noun = noun;
        List<Problem> problems = new ArrayList<>();
        wanted.forEach((column, values) -> {
            int index = indexOf(column, columns);
            if (index >= 0) {
                conditions.add(new Condition(columns.get(index), index, new LinkedHashSet<>(values), new TreeSet<>()));
            } else {
                String help = columns.isEmpty()
                        ? "The layer has no attributes: is its .dbf missing?"
                        : "The columns are " + String.join(", ", columns) + ".";
                problems.add(new Problem(file, place, "there is no column \"" + column + "\". " + help));
            }
        });
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
    }

    /**
     * The values by column of rules such as {@code fclass=motorway,trunk}. Those of a column that is named again add up.
     *
     * @throws IllegalArgumentException if a rule names no column
     */
    public static Map<String, List<String>> parse(List<String> rules) {
        Map<String, List<String>> valuesByColumn = new LinkedHashMap<>();
        for (String rule : rules) {
            String[] sides = rule.split("=", 2);
            if (sides.length < 2 || sides[0].isBlank()) {
                throw new IllegalArgumentException("'" + rule + "' names no column. Write it as COLUMN=A,B.");
            }
            valuesByColumn
                    .computeIfAbsent(sides[0].strip(), column -> new ArrayList<>())
                    .addAll(Arrays.stream(sides[1].split(",", -1))
                            .map(String::strip)
                            .toList());
        }
        return valuesByColumn;
    }

    /** The column of this name, else the first that differs only in case, else -1. */
    public static int indexOf(String column, List<String> columns) {
        return columns.contains(column)
                ? columns.indexOf(column)
                : IntStream.range(0, columns.size())
                        .filter(i -> columns.get(i).equalsIgnoreCase(column))
                        .findFirst()
                        .orElse(-1);
    }

    /**
     * The values in a cell that holds a list: {@code ['a', 'b']} as osmnx has it, {@code (2:a,b)} as GDAL has, or
     * {@code a;b} as OpenStreetMap has. Any other cell is its own only value.
     */
    public static List<String> members(String cell) {
        boolean bracketed = cell.startsWith("[") || cell.startsWith("(") || cell.startsWith("{");
        Matcher list = bracketed ? LIST.matcher(cell) : null;
        if (list != null && list.matches()) {
            return Arrays.stream(list.group(1).split("[,;]", -1))
                    .map(item -> item.strip().replaceAll("^u?['\"]|['\"]$", ""))
                    .toList();
        }
        return cell.indexOf(';') < 0
                ? List.of(cell)
                : Arrays.stream(cell.split(";", -1)).map(String::strip).toList();
    }

    /** @param values a row's, by column index */
    public boolean matchesAll(IntFunction<String> values) {
        return matches(values) == conditions.size();
    }

    public boolean matchesAny(IntFunction<String> values) {
        return matches(values) > 0;
    }

    private int matches(IntFunction<String> values) {
        int matches = 0;
        for (Condition condition : conditions) {
            String value = values.apply(condition.index());
            List<String> members = condition.wanted().contains(value) ? List.of(value) : members(value);
            boolean wanted = !Collections.disjoint(condition.wanted(), members);
            // Capped, since a column of ids has as many values as rows.
            if (wanted || condition.met().size() <= 2 * VALUES_LISTED) {
                condition.met().addAll(members);
            }
            matches += wanted ? 1 : 0;
        }
        return matches;
    }

    public InputException keptNothing() {
        String asked = conditions.stream()
                .map(condition -> condition.column() + " = " + String.join(" or ", condition.wanted()))
                .collect(Collectors.joining(" and "));
        String held = conditions.stream().map(Condition::holdings).collect(Collectors.joining(" "));
        return new InputException(file, place, "no " + noun + " has " + asked + ". " + held);
    }

    /** One misspelt value among several would otherwise drop a class of roads unseen. */
    public List<Problem> unmatchedValues() {
        return conditions.stream()
                .flatMap(condition -> condition.wanted().stream()
                        .filter(value -> !condition.met().contains(value))
                        .map(value -> new Problem(
                                file,
                                place,
                                "no " + noun + " has " + condition.column() + " = " + value + ". "
                                        + condition.holdings())))
                .toList();
    }
}
