package org.hyplan.scenario.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hyplan.input.TextTable;
import org.hyplan.scenario.file.Node.Kind;
import org.hyplan.scenario.file.Node.Origin;

/** Takes a profile's values from one column of a table. */
final class ProfileColumn {
    private static final Set<String> STAMPS = Set.of("", "time", "timestamp", "date", "datetime", "year");

    private ProfileColumn() {}

    /** A header names the time, or the wanted column unless that is a number, which any row may hold. */
    static Predicate<List<String>> isHeader(String profile, Node source) {
        String wanted = Headers.normal(source.get("column").text(profile));
        return cells -> cells.stream()
                .map(Headers::normal)
                .anyMatch(name -> !name.matches("\\d*")
                        && (name.equals(wanted)
                                || (cells.size() > 1 && (RowOrder.COUNTERS.contains(name) || STAMPS.contains(name)))));
    }

    static List<Node> read(TextTable csv, Optional<DateColumn> dates, String profile, Node source, Findings findings) {
        String file = DataFiles.nameIn(source).text();
        List<String> names = csv.header().stream().map(Headers::normal).toList();
        Node named = source.get("column");
        String wanted = Headers.normal(named.text(profile));
        int datesAt = dates.map(DateColumn::position).orElse(-1);
        List<String> candidates = IntStream.range(0, names.size())
                .filter(i -> i != datesAt)
                .mapToObj(names::get)
                .filter(name -> !RowOrder.COUNTERS.contains(name) && !STAMPS.contains(name))
                .toList();
        // A header that is a number is the first value of a file without a header.
        if (!named.given()
                && !names.contains(wanted)
                && candidates.size() == 1
                && !candidates.get(0).matches("[-+\\d.,e_]+")) {
            wanted = candidates.get(0);
        }
        int column = names.indexOf(wanted);
        if (column < 0 || column != names.lastIndexOf(wanted)) {
            findings.error(
                    named,
                    file + " has " + (column < 0 ? "no column " : "more than one column ") + named.text(profile)
                            + ". A header must name the columns, and column must name one of them: "
                            + String.join(", ", csv.header()) + ".");
            return List.of();
        }
        new RowOrder(csv, file, findings).checkCounters(column, dates.isPresent());
        if (names.size() == 1) {
            checkNoBlank(csv.rows(), file, findings);
        }
        Cells cells = Cells.of(csv, source);
        Node scale = source.get("scale");
        List<Node> values = new ArrayList<>();
        for (TextTable.Row row : csv.rows()) {
            Origin origin =
                    new Origin(file, "row " + row.number() + ", " + csv.header().get(column));
            Node value = cells.get(row, column, origin);
            if (value.text().endsWith("%") && !scale.given()) {
                value = cells.scaled(Node.scalar(TextTable.trim(value.text().replaceFirst("%$", "")), origin), 0.01);
            }
            value = cells.scaled(value, scale.number(1));
            Format.SIGNED.check(value, cells.mark(), findings);
            Node clip = source.get("clip_at");
            if (value.number() > clip.number()) {
                value = Node.storedNumber(clip.text(), origin);
                value.setNumber(clip.number());
            }
            values.add(value);
        }
        if (source.get("complete_last_day").flag(false) && values.size() > 24) {
            while (values.size() % 24 != 0) {
                values.add(values.get(values.size() - 24));
            }
        }
        return values;
    }

    /** In a lone column an empty cell is an empty row, and skipping it would move all later values in time. */
    private static void checkNoBlank(List<TextTable.Row> rows, String file, Findings findings) {
        // A file with an empty line after every row has lost nothing.
        long spacing = IntStream.range(1, rows.size())
                .mapToLong(i -> rows.get(i).number() - rows.get(i - 1).number())
                .min()
                .orElse(1);
        for (int i = 1; i < rows.size(); i++) {
            long expected = rows.get(i - 1).number() + spacing;
            if (rows.get(i).number() != expected) {
                findings.error(
                        Node.of(Kind.EMPTY, new Origin(file, "row " + expected)),
                        "a value is missing. Fill it in, or remove the empty row.");
            }
        }
    }
}
