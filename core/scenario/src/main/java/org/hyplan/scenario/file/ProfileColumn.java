package org.hyplan.scenario.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hyplan.input.CsvTable;
import org.hyplan.input.DecimalMark;
import org.hyplan.scenario.file.Node.Kind;
import org.hyplan.scenario.file.Node.Origin;

/** Takes a profile's values from one column of a CSV file. */
final class ProfileColumn {
    private static final Set<String> COUNTERS = Set.of("hour", "day", "week", "month", "step");
    private static final Set<String> STAMPS = Set.of("", "time", "timestamp", "date", "datetime", "year");

    private ProfileColumn() {}

    static List<Node> read(CsvTable csv, String profile, Node source, Findings findings) {
        String file = DataFiles.nameIn(source).text();
        List<String> names = csv.header().stream().map(Headers::normal).toList();
        Node named = source.get("column");
        String wanted = Headers.normal(named.text(profile));
        List<String> candidates = names.stream()
                .filter(name -> !COUNTERS.contains(name) && !STAMPS.contains(name))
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
                            + ". Its first row must name the columns, and column must name one of them: "
                            + String.join(", ", csv.header()) + ".");
            return List.of();
        }
        IntStream.range(0, names.size())
                .filter(i -> i != column && COUNTERS.contains(names.get(i)))
                .forEach(i -> checkOrder(csv, i, file, findings));
        if (names.size() == 1) {
            checkNoBlank(csv.rows(), file, findings);
        }
        DecimalMark mark = source.get("decimal_mark").choice(csv.decimalMark());
        List<Node> values = new ArrayList<>();
        for (CsvTable.Row row : csv.rows()) {
            Origin origin =
                    new Origin(file, "row " + row.number() + ", " + csv.header().get(column));
            String text = row.cells().get(column);
            Node value = text.isEmpty() ? Node.of(Kind.EMPTY, origin) : Node.scalar(text, origin);
            Format.AMOUNT.check(value, mark, findings);
            values.add(value);
        }
        return values;
    }

    /** In a lone column an empty cell is an empty row, and skipping it would move all later values in time. */
    private static void checkNoBlank(List<CsvTable.Row> rows, String file, Findings findings) {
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

    /** A counter may repeat, go up by one or start again. Anything else is a lost row or a table sorted otherwise. */
    private static void checkOrder(CsvTable csv, int column, String file, Findings findings) {
        int previous = -1;
        for (CsvTable.Row row : csv.rows()) {
            String text = row.cells().get(column);
            if (!text.matches("\\d{1,9}")) {
                return;
            }
            int count = Integer.parseInt(text);
            if (previous >= 0 && count > 1 && count != previous && count != previous + 1) {
                findings.error(
                        Node.of(Kind.EMPTY, new Origin(file, "row " + row.number())),
                        csv.header().get(column) + " " + count + " follows " + previous
                                + ". Values are taken in the order of the rows: sort them by time, and fill any gap.");
                return;
            }
            previous = count;
        }
    }
}
