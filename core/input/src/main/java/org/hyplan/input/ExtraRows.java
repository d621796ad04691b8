package org.hyplan.input;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hyplan.input.TextTable.Row;

/** Recognises the rows that people add to a table and that are no data: units below the header, totals at the end. */
public final class ExtraRows {
    private static final String MEASURE = "[kmgt]?w[hp]?|k?t|kg|tonnes?|tons?|[kcm]?m[2²3³]?|mi|miles|°[cnef]?"
            + "|deg(rees?)?|%|[€$£]|eur|usd|gbp|ct|p\\.?u\\.?";
    private static final Pattern UNIT = Pattern.compile(
            "(?iu)(in )?(\\[[^]]*]|\\([^)]*\\)|(" + MEASURE + ")( ?h2)?( ?(/|per ) ?[\\p{L}\\d²³]+){0,2})");
    private static final Pattern TOTAL = Pattern.compile(
            "(?iu)(grand |sub)?(totals?|totale|totaal|sum|summe|suma|somme|gesamt\\p{L}*|insgesamt|σ)\\b.*");
    private static final double ROUNDING = 0.01;

    private ExtraRows() {}

    /** Whether the row has no number, and a unit wherever it has anything above a number of the next row. */
    public static boolean isUnits(Row row, Row next) {
        List<String> overNumbers = IntStream.range(
                        0, Math.min(row.cells().size(), next.cells().size()))
                .filter(i -> isNumber(next.cells().get(i)))
                .mapToObj(row.cells()::get)
                .filter(cell -> !cell.isEmpty() && !cell.equals("-"))
                .toList();
        return row.cells().stream().noneMatch(ExtraRows::isNumber)
                && overNumbers.stream().anyMatch(UNIT.asMatchPredicate());
    }

    /** Whether the text is a number under either decimal mark. */
    public static boolean isNumber(String cell) {
        return DecimalMark.looksLikeNumber(cell) || DecimalMark.isGrouped(cell);
    }

    /** Total is also a brand of fuel, so the label is not enough: a column has to add up. */
    static boolean endsInTotals(TextTable table) {
        List<Row> above = table.rows().subList(0, Math.max(0, table.rows().size() - 1));
        if (above.isEmpty()) {
            return false;
        }
        Row last = table.rows().get(above.size());
        List<String> words = last.cells().stream()
                .filter(cell -> !cell.isEmpty() && !isNumber(cell))
                .toList();
        boolean thinner = above.stream().allMatch(row -> row.filledCells() > last.filledCells());
        boolean labelled = words.size() == 1 && TOTAL.matcher(words.get(0)).matches();
        boolean unlabelled = words.isEmpty() && last.cells().get(0).isEmpty();
        return ((labelled && (thinner || above.size() > 1)) || (unlabelled && thinner))
                && IntStream.range(0, last.cells().size()).anyMatch(column -> {
                    double sum = above.stream()
                            .mapToDouble(row -> number(table, row, column))
                            .sum();
                    return sum > 0 && Math.abs(number(table, last, column) - sum) <= ROUNDING * sum;
                });
    }

    private static double number(TextTable table, Row row, int column) {
        String cell = row.cells().get(column);
        try {
            return isNumber(cell)
                    ? (row.numberCells().contains(column) ? DecimalMark.POINT : table.decimalMark()).parse(cell)
                    : 0;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
