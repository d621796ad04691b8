package org.hyplan.scenario.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hyplan.input.TextTable;
import org.hyplan.scenario.document.ByYear;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Node.Kind;
import org.hyplan.scenario.document.Shape.Field;
import org.hyplan.scenario.document.Shape.Section;
import org.hyplan.scenario.document.Spelling;
import org.hyplan.scenario.format.Format;

/** Matches a file's headers to a table's columns. */
public final class Headers {
    private Headers() {}

    /** Headers match in any case, and with spaces or hyphens for underscores. */
    public static String normal(String header) {
        return TextTable.normal(header);
    }

    /**
     * Each column's position in the header. A per-mode column goes by {@code column.mode}.
     *
     * @param at stands for the header in messages
     */
    static Map<String, Integer> match(List<String> header, Node table, Section shape, Node at, Findings findings) {
        List<String> names = header.stream().map(Headers::normal).toList();
        Set<String> settled = new HashSet<>();
        table.get("ignore_columns").oneOrMany().forEach(name -> settled.add(normal(name.text())));
        Map<String, Integer> positions = new LinkedHashMap<>();
        mapping(table).forEach((column, name) -> {
            String wanted = normal(name.text());
            if (names.contains(wanted) && isColumn(column, shape)) {
                positions.put(column, names.indexOf(wanted));
                settled.add(wanted);
                if (!table.get("scale").get(column.split("\\.", 2)[0]).given()) {
                    Spelling.otherUnit(wanted, column)
                            .ifPresent(unit -> findings.warn(
                                    name,
                                    name.text() + " seems to be in " + unit + ", but is read as " + column
                                            + ". Give the factor under scale, or 1 if the unit is the same."));
                }
            } else if (name.is(Kind.SCALAR)) {
                findings.error(
                        name,
                        isColumn(column, shape)
                                ? "the file has no column " + name.text() + "." + Spelling.suggest(name.text(), header)
                                : "this column is not given per mode.");
            }
        });
        if (shape.keys().containsKey("name") && !positions.containsKey("name") && !names.contains("name")) {
            // A label changes no figure, so it may be guessed.
            names.stream()
                    .filter(name ->
                            !settled.contains(name) && name.matches("nam|names|name_(en|\\d)|nome?|nombre|naam"))
                    .findFirst()
                    .ifPresent(name -> {
                        positions.put("name", names.indexOf(name));
                        settled.add(name);
                    });
        }
        List<Integer> unknown = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            if (!settled.contains(names.get(i)) && isColumn(names.get(i), shape)) {
                positions.putIfAbsent(names.get(i), i);
            } else if (!settled.contains(names.get(i)) && !names.get(i).isEmpty()) {
                unknown.add(i);
            }
        }
        for (int position : positions.values()) {
            if (names.lastIndexOf(names.get(position)) != position) {
                findings.error(at, "the column " + header.get(position) + " appears twice. Keep one.");
            }
        }
        unknown.forEach(i -> reportNearMiss(header.get(i), shape, positions.keySet(), at, findings));
        return positions;
    }

    private static void reportNearMiss(String header, Section shape, Set<String> found, Node at, Findings findings) {
        String name = normal(header);
        List<String> missing = shape.keys().keySet().stream()
                .filter(column -> !found.contains(column))
                .toList();
        List<String> perMode = shape.keys().values().stream()
                .filter(Format::isPerMode)
                .map(Field::name)
                .toList();
        Spelling.typoOf(name, found)
                .filter(column -> column.length() > 3)
                .ifPresent(column -> findings.warn(
                        at,
                        "the column " + header + " is not read, while " + column
                                + " is. List it under ignore_columns if that is meant."));
        // Too many words are one letter from lon, lat or id, such as low and lot.
        Spelling.nearKey(
                        name.split("\\.", -1)[0],
                        missing.stream().filter(column -> column.length() > 3).toList())
                .or(() -> missing.stream()
                        .filter(column -> isLongForm(name, column))
                        .findFirst())
                .or(() -> perMode.stream()
                        .filter(column -> name.contains(column.replaceAll("_t(_per_day)?$", "")))
                        .map(column -> column + ".MODE")
                        .findFirst())
                .ifPresent(column -> findings.error(
                        at,
                        "the column " + header + " is unknown, but resembles " + column + ". Rename it or map it"
                                + " under columns, if the unit is the same; or list it under ignore_columns."));
    }

    private static boolean isLongForm(String name, String column) {
        return (column.equals("lon") && List.of("longitude", "long", "lng").contains(name))
                || (column.equals("lat") && name.equals("latitude"))
                // A shapefile's attribute names are cut to ten characters.
                || (name.length() == 10 && column.startsWith(name));
    }

    private static boolean isColumn(String name, Section shape) {
        String[] parts = name.split("\\.", 2);
        Field key = shape.keys().get(parts[0]);
        return key != null
                && (parts.length == 1
                        || Format.isPerMode(key)
                        || (ByYear.isFigure(key.shape()) && ByYear.isYear(parts[1]))
                        || (key.shape() instanceof Section inner && inner.keys().containsKey(parts[1])));
    }

    private static Map<String, Node> mapping(Node table) {
        Map<String, Node> mapping = new LinkedHashMap<>();
        table.get("columns").entries().forEach((column, name) -> {
            if (name.is(Kind.MAP)) {
                name.entries().forEach((mode, each) -> mapping.put(column + "." + mode, each));
            } else {
                mapping.put(column, name);
            }
        });
        return mapping;
    }
}
