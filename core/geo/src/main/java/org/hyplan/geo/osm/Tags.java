package org.hyplan.geo.osm;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hyplan.input.RowFilter;

/**
 * What an object's tags mean.
 *
 * @param values by key; an empty string for a key that it lacks
 */
public record Tags(UnaryOperator<String> values) {
    /** Hydrogen in tanks has the ADR tunnel code B/D, which bars it from tunnels of the categories B to E. */
    private static final List<String> BANS =
            List.of("hazmat", "hazmat:A", "hazmat:B", "hazmat:C", "hazmat:D", "hazmat:E");

    private static final List<String> CATEGORIES = List.of("hazmat:adr_tunnel_cat", "hazmat:tunnel_cat");

    /** From the most specific, which wins. */
    private static final List<String> ACCESS = List.of("hgv", "motor_vehicle", "vehicle", "access");

    private static final Set<String> NO =
            Set.of("", "no", "f", "false", "0", "n", "none", "null", "nan", "-", "nein", "non");
    private static final Pattern PAIR =
            Pattern.compile("\"((?:[^\"\\\\]++|\\\\.)*+)\" ?(?:=>|:) ?\"((?:[^\"\\\\]++|\\\\.)*+)\"");

    /** The keys that the methods here read. */
    public static final List<String> LINE_KEYS = Stream.of(
                    List.of("highway", "railway", "oneway", "oneway:hgv", "junction", "tunnel", "bridge"),
                    BANS,
                    CATEGORIES,
                    ACCESS)
            .flatMap(List::stream)
            .toList();

    /** The tags in one cell, as GDAL writes them under other_tags: {@code "key"=>"value"}, or JSON. */
    public static Map<String, String> parse(String cell) {
        Map<String, String> tags = new HashMap<>();
        for (Matcher pair = PAIR.matcher(cell); pair.find(); ) {
            tags.put(pair.group(1), pair.group(2).replace("\\\"", "\"").replace("\\\\", "\\"));
        }
        return tags;
    }

    /** 1 if trucks drive only as the way is drawn, -1 if only against it, and else 0. */
    public int direction() {
        String stated = get("oneway:hgv").isEmpty() ? get("oneway") : get("oneway:hgv");
        return switch (get("highway").isEmpty() ? "no" : stated) {
            case "yes", "true", "1" -> 1;
            case "-1", "reverse" -> -1;
            case "" -> get("highway").equals("motorway") || has("junction", "roundabout", "circular") ? 1 : 0;
            default -> 0;
        };
    }

    /** Whether it is a road that is closed to lorries or to dangerous goods. */
    public boolean isBanned() {
        String access = ACCESS.stream()
                .map(this::get)
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse("");
        return !get("highway").isEmpty()
                && (access.equals("no")
                        || BANS.stream().anyMatch(key -> has(key, "no"))
                        || CATEGORIES.stream().anyMatch(key -> has(key, "b", "c", "d", "e")));
    }

    /** Other publishers than OpenStreetMap use these two names too, with T or 1 for yes. */
    public boolean isTunnelOrBridge() {
        return Stream.of("tunnel", "bridge")
                .anyMatch(key -> !get(key).isEmpty() && !NO.containsAll(RowFilter.members(get(key))));
    }

    /** Whether no lorry can drive it: a path, or no highway at all. */
    public boolean isNoRoad() {
        return has(
                "highway",
                "",
                "footway",
                "path",
                "cycleway",
                "steps",
                "pedestrian",
                "bridleway",
                "proposed",
                "construction");
    }

    private boolean has(String key, String... wanted) {
        return !Collections.disjoint(RowFilter.members(get(key)), Arrays.asList(wanted));
    }

    private String get(String key) {
        return values.apply(key).toLowerCase(Locale.ROOT);
    }
}
