package org.hyplan.scenario.series;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.hyplan.input.ExtraRows;
import org.hyplan.input.Problem;
import org.hyplan.input.Sheet;
import org.hyplan.input.TableOptions;
import org.hyplan.input.TextTable;
import org.hyplan.input.TextTable.Row;

/**
 * A download's table, without what stands around it.
 *
 * @param table a row of units has become part of its header
 * @param notes the rows above and below it
 */
record Layout(TextTable table, List<Row> notes) {
    private static final int MAX_NOTES = 50;

    /** @param wanted the name of the column that is looked for */
    static Layout read(Path file, String name, SeriesOptions options, String wanted) {
        Predicate<List<String>> hasWanted = cells ->
                !wanted.matches("[\\d.,]*") && cells.stream().anyMatch(cell -> HeaderUnit.isNamed(cell, wanted));
        Sheet sheet = Sheet.read(
                file, name, new TableOptions(options.encoding(), options.sheet(), hasWanted.or(Layout::namesTime)));
        List<Row> all = sheet.rows();
        int top = headerAt(all.subList(0, Math.min(all.size(), MAX_NOTES + 2)), hasWanted);
        Row header = all.get(top);
        // Downloads that were pasted together repeat their header.
        List<Row> body = new ArrayList<>(all.subList(top + 1, all.size()));
        body.removeIf(row -> row.cells().equals(all.get(top).cells())
                && !isNumber(row.cells().get(0)));
        if (body.size() > 1
                && !hasDate(body.get(0))
                && (ExtraRows.isUnits(body.get(0), body.get(1))
                        || (hasDate(body.get(1)) && body.get(0).cells().stream().noneMatch(Layout::isNumber)))) {
            header = withUnits(header, body.remove(0));
        }
        List<Row> notes = new ArrayList<>(all.subList(0, top));
        List<Problem> problems = new ArrayList<>();
        List<Problem> warnings = new ArrayList<>();
        for (Row row : notes) {
            if (!body.isEmpty() && form(row).equals(form(body.get(0)))) {
                problems.add(new Problem(
                        name,
                        "row " + row.number(),
                        "this looks like data, but stands above the header (row " + header.number()
                                + "). Move it below, or remove it."));
            }
        }
        for (int i = 0; i < MAX_NOTES && body.size() > 1 && isNote(body.get(body.size() - 1), body.get(0)); i++) {
            Row note = body.remove(body.size() - 1);
            notes.add(note);
            if (note.cells().stream().anyMatch(Layout::isNumber)) {
                warnings.add(
                        new Problem(name, "row " + note.number(), "this is taken as a row of totals, and left out."));
            }
        }
        // ENTSO-E ends its header with the area's name, which has no column.
        int longest = body.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        if (longest > 1
                && longest == header.cells().size() - 1
                && header.cells().get(longest).contains("|")) {
            header = new Row(header.number(), header.cells().subList(0, longest));
        }
        TextTable table = sheet.table(header, body);
        problems.addAll(table.problems());
        return new Layout(new TextTable(table.header(), table.rows(), table.decimalMark(), problems, warnings), notes);
    }

    private static int headerAt(List<Row> top, Predicate<List<String>> hasWanted) {
        int timed = -1;
        for (int i = 0; i < top.size(); i++) {
            Row row = top.get(i);
            boolean overData = i + 1 < top.size()
                    && (hasDate(top.get(i + 1))
                            || top.get(i + 1).cells().stream().anyMatch(Layout::isNumber)
                            || (i + 2 < top.size() && ExtraRows.isUnits(top.get(i + 1), top.get(i + 2))));
            if (hasWanted.test(row.cells())) {
                return i;
            }
            // The last one, as PVGIS lists its months and years above the hours.
            if (namesTime(row.cells())
                    && overData
                    && (timed < 0 || !top.get(timed).cells().equals(row.cells()))) {
                timed = i;
            }
        }
        if (timed >= 0) {
            return timed;
        }
        for (int i = 1; i + 1 < top.size(); i++) {
            if (hasDate(top.get(i))
                    && hasDate(top.get(i + 1))
                    && filled(top.get(i)).size() > 1) {
                return i > 1
                                && ExtraRows.isUnits(top.get(i - 1), top.get(i))
                                && filled(top.get(i - 2)).size() > 1
                        ? i - 2
                        : i - 1;
            }
        }
        for (int i = 0; i < top.size(); i++) {
            List<String> cells = top.get(i).cells();
            if (filled(top.get(i)).size() > 1) {
                return cells.get(0).isEmpty() || cells.stream().noneMatch(Layout::isNumber) ? i : 0;
            }
        }
        return 0;
    }

    private static boolean namesTime(List<String> cells) {
        return cells.stream().filter(cell -> !cell.isEmpty()).count() > 1
                && !isNumber(cells.get(0))
                && cells.stream().anyMatch(TimeHeaders::isTime)
                && cells.stream().allMatch(cell -> WrittenDate.parse(cell).isEmpty());
    }

    private static Row withUnits(Row header, Row units) {
        List<String> cells = new ArrayList<>(header.cells());
        for (int i = 0; i < Math.min(cells.size(), units.cells().size()); i++) {
            String unit = units.cells().get(i).replaceAll("^[(\\[]|[)\\]]$", "");
            if (!unit.isEmpty() && !unit.equals("-")) {
                cells.set(i, cells.get(i) + " [" + unit + "]");
            }
        }
        return new Row(header.number(), cells);
    }

    /** Words, or nothing, where the data has its time. A faulty date is kept, to be reported. */
    private static boolean isNote(Row row, Row data) {
        String first = row.cells().get(0);
        if (filled(data).size() == 1) {
            return first.length() > 12 && first.contains(" ") && !isNumber(first);
        }
        if (hasDate(data)) {
            return !hasDate(row) && (first.isEmpty() || !Character.isDigit(first.charAt(0)));
        }
        return (isNumber(data.cells().get(0))
                        && (first.isEmpty() || !Character.isDigit(first.charAt(0)))
                        && !isNumber(first))
                || first.matches("(?i)(totals?|sum|summe|mean|average)\\b.*");
    }

    /** Which cells are dates, numbers and text. */
    private static List<Integer> form(Row row) {
        return filled(row).stream()
                .map(cell -> isNumber(cell) ? 0 : WrittenDate.parse(cell).isPresent() ? 1 : 2)
                .toList();
    }

    private static List<String> filled(Row row) {
        return row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
    }

    private static boolean hasDate(Row row) {
        return row.cells().stream()
                .limit(8)
                .anyMatch(cell -> WrittenDate.parse(cell).isPresent());
    }

    private static boolean isNumber(String cell) {
        return ExtraRows.isNumber(cell);
    }
}
