package org.hyplan.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every combination of the values of a sweep's {@code --vary} options. The last option's values change fastest. */
final class SweepGrid {
    private static final int MOST_POINTS = 10_000;

    private final List<String> keys = new ArrayList<>();
    private final List<List<String>> values = new ArrayList<>();

    /**
     * @param options each is KEY=A,B,C, where KEY may be several keys with + between them
     * @param fixed the {@code --set} options
     * @throws IllegalArgumentException in words for the user
     */
    SweepGrid(List<String> options, List<String> fixed) {
        Set<String> taken =
                fixed.stream().map(set -> set.split("=", 2)[0].strip()).collect(Collectors.toCollection(HashSet::new));
        long points = 1;
        for (String option : options) {
            String[] parts = option.split("=", 2);
            List<String> listed = parts.length < 2 ? List.of("") : split(parts[1]);
            if (parts(parts[0]).contains("") || listed.contains("")) {
                throw new IllegalArgumentException(
                        "--vary " + option + ": write key=a,b,c, such as carbon_price_per_t=0,60,120.");
            } else if (Set.copyOf(listed).size() < listed.size()) {
                throw new IllegalArgumentException("--vary " + option
                        + ": a value is listed twice. Write numbers with a decimal point and no commas.");
            }
            for (String key : parts(parts[0])) {
                if (!taken.add(key)) {
                    throw new IllegalArgumentException("--vary " + option + ": " + key + " is already set or varied.");
                }
            }
            points *= listed.size();
            if (points > MOST_POINTS) {
                throw new IllegalArgumentException(
                        "the sweep has more than " + Figures.count(MOST_POINTS, "point") + ".");
            }
            keys.add(parts[0].strip());
            values.add(listed);
        }
    }

    List<String> keys() {
        return keys;
    }

    int size() {
        return values.stream().mapToInt(List::size).reduce(1, (a, b) -> a * b);
    }

    List<String> values(int point) {
        return IntStream.range(0, keys.size())
                .mapToObj(axis -> values.get(axis).get(position(point, axis)))
                .toList();
    }

    /** As {@code --set} takes them. */
    List<String> overrides(int point) {
        List<String> chosen = values(point);
        return IntStream.range(0, keys.size())
                .boxed()
                .flatMap(axis -> parts(keys.get(axis)).stream().map(key -> key + "=" + chosen.get(axis)))
                .toList();
    }

    /** Of equally near ones, the latest. */
    Optional<Integer> nearest(int point, Set<Integer> candidates) {
        return candidates.stream()
                .min(Comparator.<Integer>comparingInt(other -> distance(point, other))
                        .thenComparing(Comparator.reverseOrder()));
    }

    /** How many moves to a neighbouring value lead from one point to the other. */
    private int distance(int from, int to) {
        return IntStream.range(0, keys.size())
                .map(axis -> Math.abs(position(from, axis) - position(to, axis)))
                .sum();
    }

    private int position(int point, int axis) {
        int rest = point;
        for (int later = keys.size() - 1; later > axis; later--) {
            rest /= values.get(later).size();
        }
        return rest % values.get(axis).size();
    }

    private static List<String> parts(String joinedKeys) {
        return Stream.of(joinedKeys.split("\\+", -1)).map(String::strip).toList();
    }

    /** At the commas outside brackets, braces and double quotes, so that a value may be a list. */
    private static List<String> split(String text) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        boolean quoted = false;
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (next == '"') {
                quoted = !quoted;
            } else if (!quoted && (next == '[' || next == '{')) {
                depth++;
            } else if (!quoted && (next == ']' || next == '}')) {
                depth--;
            } else if (!quoted && next == ',' && depth == 0) {
                parts.add(text.substring(start, i).strip());
                start = i + 1;
            }
        }
        parts.add(text.substring(start).strip());
        return parts;
    }
}
