package org.hyplan.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hyplan.geo.Network;
import org.hyplan.input.CsvTable;
import org.hyplan.input.InputException;
import org.hyplan.input.Problem;

/** Reads a table of links on its own, without the sites and column mappings that a scenario would add. */
final class LinkFile {
    private static final List<String> COLUMNS = List.of("from", "to", "length_km");

    private LinkFile() {}

    static Network read(Path file) {
        String name = file.toString();
        CsvTable table = CsvTable.read(file, name, null);
        List<Integer> columns = columns(table, name);
        List<Problem> problems = new ArrayList<>(table.problems());
        Map<String, Integer> nodes = new LinkedHashMap<>();
        List<Network.Edge> edges = new ArrayList<>();
        for (CsvTable.Row row : table.rows()) {
            String place = "row " + row.number();
            String from = row.cells().get(columns.get(0));
            String to = row.cells().get(columns.get(1));
            String length = row.cells().get(columns.get(2));
            if (from.isEmpty() || to.isEmpty() || from.equals(to)) {
                problems.add(new Problem(
                        name, place, "the ends are \"" + from + "\" and \"" + to + "\". A link joins two places."));
            }
            try {
                double lengthKm = table.decimalMark().parse(length);
                if (lengthKm < 0) {
                    problems.add(new Problem(name, place, "length_km is " + length + ". It cannot be negative."));
                }
                int start = nodes.computeIfAbsent(from, id -> nodes.size());
                int end = nodes.computeIfAbsent(to, id -> nodes.size());
                edges.add(new Network.Edge(start, end, lengthKm, List.of()));
            } catch (NumberFormatException e) {
                problems.add(new Problem(name, place, "length_km " + e.getMessage()));
            }
        }
        if (problems.isEmpty() && edges.isEmpty()) {
            problems.add(new Problem(name, "", "there are no links below the header."));
        }
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
        return new Network(
                nodes.keySet().stream().map(id -> new Network.Node(id, null)).toList(), edges);
    }

    private static List<Integer> columns(CsvTable table, String name) {
        List<String> header = table.header().stream()
                .map(column -> column.toLowerCase(Locale.ROOT).replaceAll("[\\h-]+", "_"))
                .toList();
        if (COLUMNS.stream().anyMatch(column -> Collections.frequency(header, column) != 1)) {
            throw new InputException(
                    name,
                    "header",
                    "the columns are " + String.join(", ", table.header())
                            + ". A table of links needs from, to and length_km, once each.");
        }
        return COLUMNS.stream().map(header::indexOf).toList();
    }
}
