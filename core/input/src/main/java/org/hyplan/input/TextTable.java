package org.hyplan.input;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * A table as trimmed cells under a header, without its title and its empty rows.
 *
 * @param rows those that have one cell for each column
 * @param decimalMark what the table's own numbers show
 * @param problems one for each row that was left out because its cells do not match the header
 * @param warnings what was passed over
 */
public record TextTable(
        List<String> header, List<Row> rows, DecimalMark decimalMark, List<Problem> problems, List<Problem> warnings) {
    static final int MAX_TITLE_ROWS = 50;
    static final long MAX_BYTES = 128L << 20;

    /**
     * @param number the row as a spreadsheet counts it, from 1
     * @param numberCells the positions of cells that the file stores as numbers. They have a decimal point, whatever
     *     the table's mark
     */
    public record Row(long number, List<String> cells, Set<Integer> numberCells) {
        public Row {
            cells = List.copyOf(cells);
            numberCells = Set.copyOf(numberCells);
        }

        public Row(long number, List<String> cells) {
            this(number, cells, Set.of());
        }

        int filledWidth() {
            int width = cells.size();
            while (width > 0 && cells.get(width - 1).isEmpty()) {
                width--;
            }
            return width;
        }

        long filledCells() {
            return cells.stream().filter(cell -> !cell.isEmpty()).count();
        }
    }

    public TextTable {
        header = List.copyOf(header);
        rows = List.copyOf(rows);
        problems = List.copyOf(problems);
        warnings = List.copyOf(warnings);
    }

    /**
     * Reads delimited text or, if the name ends in .xlsx or .xlsm, a workbook.
     *
     * @param name what messages call the file
     * @throws InputException if the file is no table, or is too large
     */
    public static TextTable read(Path file, String name, TableOptions options) {
        Sheet sheet = Sheet.read(file, name, options);
        List<Row> all = sheet.rows();
        int titles = titleRows(all, options.isHeader());
        Row header = all.get(titles);
        List<Problem> problems = new ArrayList<>();
        List<Problem> warnings = new ArrayList<>();
        passOver(all.subList(0, titles), header, name, problems, warnings);
        List<Row> body = all.subList(titles + 1, all.size());
        if (body.size() > 1 && ExtraRows.isUnits(body.get(0), body.get(1))) {
            problems.add(
                    new Problem(
                            name,
                            "row " + body.get(0).number(),
                            "this is a row of units ("
                                    + String.join(" ", body.get(0).cells())
                                            .strip()
                                            .replaceAll(" +", " ")
                                    + "). Remove it. Each column's name says which unit it takes, and the key scale converts from another."));
            body = body.subList(1, body.size());
        }
        TextTable table = sheet.table(header, body);
        problems.addAll(table.problems);
        List<Row> rows = table.rows;
        if (ExtraRows.endsInTotals(table)) {
            warnings.add(new Problem(
                    name,
                    "row " + rows.get(rows.size() - 1).number(),
                    "this is taken as a row of totals, and left out."));
            rows = rows.subList(0, rows.size() - 1);
        }
        return new TextTable(table.header, rows, table.decimalMark, problems, warnings);
    }

    /**
     * The rows that have one of these values under each header.
     *
     * @param doubts is told of values that no row has
     * @throws InputException if a header is unknown, or no row is left
     */
    public TextTable filtered(Map<String, List<String>> wanted, String name, Consumer<Problem> doubts) {
        RowFilter filter = new RowFilter(wanted, header, name, "filter", "row");
        List<Row> kept =
                rows.stream().filter(row -> filter.matchesAll(row.cells()::get)).toList();
        if (kept.isEmpty() && !rows.isEmpty()) {
            throw filter.keptNothing();
        }
        filter.unmatchedValues().forEach(doubts);
        return new TextTable(header, kept, decimalMark, problems, warnings);
    }

    /** The form in which headers are compared: in any case, and with spaces or hyphens for underscores. */
    public static String normal(String header) {
        return Normalizer.normalize(header, Normalizer.Form.NFC)
                .strip()
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\h\\s-]+", "_");
    }

    /** A table of rows that are whole, such as a GIS layer's attributes. */
    public static TextTable of(List<String> header, List<Row> rows, List<Problem> warnings) {
        return new TextTable(header, rows, decimalMark(rows, header.size(), ';'), List.of(), warnings);
    }

    /** What limits the cells of one table. */
    public static ReadLimit cellLimit(String name) {
        return new ReadLimit(name, "cells", 10_000_000, 300);
    }

    /** Without the spaces, visible or not, that pasting leaves around a cell. */
    public static String trim(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isSpace(cell.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
    }

    /** Unless the caller knows the header, titles are the rows of one cell above a row of several names. */
    private static int titleRows(List<Row> all, Predicate<List<String>> isHeader) {
        List<Row> top = all.subList(0, Math.min(all.size(), MAX_TITLE_ROWS + 1));
        for (int i = 0; i < top.size(); i++) {
            if (isHeader.test(top.get(i).cells())) {
                return i;
            }
        }
        for (int i = 0; i < top.size(); i++) {
            if (top.get(i).filledCells() > 1) {
                return top.get(i).cells().stream().anyMatch(DecimalMark::looksLikeNumber) ? 0 : i;
            }
        }
        return 0;
    }

    /** Sorting a sheet with its header leaves data above it, which must not be taken for a title. */
    private static void passOver(
            List<Row> titles, Row header, String name, List<Problem> problems, List<Problem> warnings) {
        for (Row row : titles) {
            if (2 * row.filledCells() > header.filledCells()
                    && row.cells().stream().anyMatch(DecimalMark::looksLikeNumber)) {
                problems.add(new Problem(
                        name,
                        "row " + row.number(),
                        "this looks like data, but stands above the header (row " + header.number()
                                + "). Move it below, or remove it."));
            }
        }
        if (!titles.isEmpty()) {
            warnings.add(new Problem(
                    name,
                    "row " + header.number(),
                    "this is taken as the header, and what stands above it as a title."));
        }
    }

    static DecimalMark decimalMark(List<Row> rows, int width, char delimiter) {
        Set<DecimalMark> proven = EnumSet.noneOf(DecimalMark.class);
        boolean columnInDoubt = false;
        for (int column = 0; column < width; column++) {
            Set<DecimalMark> own = EnumSet.noneOf(DecimalMark.class);
            boolean ambiguous = false;
            for (Row row : rows) {
                if (!row.numberCells().contains(column)) {
                    own.add(DecimalMark.provenBy(row.cells().get(column)));
                    ambiguous |= DecimalMark.mayBeThousands(row.cells().get(column));
                }
            }
            own.remove(DecimalMark.UNKNOWN);
            columnInDoubt |= ambiguous && own.isEmpty();
            proven.addAll(own);
        }
        if (proven.equals(Set.of(DecimalMark.POINT))) {
            // Semicolons come from lands that write 1.500 for 1500, where pasted coordinates still keep their points.
            return delimiter != ',' && columnInDoubt ? DecimalMark.UNKNOWN : DecimalMark.POINT;
        }
        if (proven.equals(Set.of(DecimalMark.COMMA))) {
            return DecimalMark.COMMA;
        }
        return proven.isEmpty() && delimiter == ',' ? DecimalMark.POINT : DecimalMark.UNKNOWN;
    }
}
