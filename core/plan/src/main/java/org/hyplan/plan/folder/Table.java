package org.hyplan.plan.folder;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;

/** A CSV file of the folder. Its rows are streamed, as an hourly year has millions. */
record Table(String name, List<String> columns, Supplier<Stream<List<Object>>> rows) {
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
    private static final MathContext DIGITS = new MathContext(12);
    private static final String FORMULA_STARTS = "=+-@\t\r\n";

    /** @param header the columns, with commas between them */
    Table(String name, String header, Supplier<Stream<List<Object>>> rows) {
        this(name, List.of(header.split(",", -1)), rows);
    }

    /** Cells are text, numbers or booleans. A number that is not finite leaves its cell empty. */
    static List<Object> row(Object... cells) {
        return Arrays.asList(cells);
    }

    /** With a first column that names the year of a roll-out. */
    Table inYear(Number year) {
        return within("year", year);
    }

    /** With a first column that has one value. */
    Table within(String column, Object value) {
        return new Table(name, prefixed(column, columns), () -> rows.get().map(row -> prefixed(value, row)));
    }

    private static <T> List<T> prefixed(T first, List<T> rest) {
        return Stream.concat(Stream.of(first), rest.stream()).toList();
    }

    /** An object for each row. A number that is not finite is null. */
    ArrayNode json() {
        ArrayNode all = Json.MAPPER.createArrayNode();
        rows.get().forEach(cells -> {
            ObjectNode row = all.addObject();
            for (int column = 0; column < columns.size(); column++) {
                Object cell = cells.get(column);
                row.set(
                        columns.get(column),
                        Json.MAPPER.valueToTree(cell instanceof Double number ? Json.finite(number) : cell));
            }
        });
        return all;
    }

    void write(Path folder) throws IOException {
        try (CSVPrinter out = new CSVPrinter(Files.newBufferedWriter(folder.resolve(name)), FORMAT)) {
            out.printRecord(header());
            for (Iterator<List<Object>> each = rows.get().iterator(); each.hasNext(); ) {
                out.printRecord(each.next().stream().map(Table::text).toList());
            }
        }
    }

    /** The first place where the file in the folder is not this table. */
    Optional<String> difference(Path folder) throws IOException {
        try (CSVParser parser = parse(folder.resolve(name))) {
            Iterator<CSVRecord> found =
                    parser.stream().filter(row -> !isRounding(row.toList())).iterator();
            if (!found.hasNext() || !found.next().toList().equals(header())) {
                return Optional.of(name + ": the header should be " + String.join(",", header()));
            }
            int number = 1;
            for (Iterator<List<Object>> each =
                            rows.get().filter(row -> !isRounding(row)).iterator();
                    each.hasNext(); ) {
                List<Object> expected = each.next();
                CSVRecord row = found.hasNext() ? found.next() : null;
                number = row == null ? number + 1 : (int) row.getRecordNumber();
                String place = name + ", row " + number;
                if (row == null || row.size() != expected.size()) {
                    return Optional.of(place + ": is missing or has the wrong number of cells");
                }
                for (int column = 0; column < expected.size(); column++) {
                    if (!agrees(expected.get(column), row.get(column))) {
                        return Optional.of(place + ", " + columns.get(column) + ": says \"" + row.get(column)
                                + "\", but the plan gives \"" + text(expected.get(column)) + "\"");
                    }
                }
            }
            return found.hasNext()
                    ? Optional.of(name + ", row " + (number + 1) + ": is not in the plan")
                    : Optional.empty();
        } catch (UncheckedIOException e) {
            return Optional.of(name + ": is not a CSV file in UTF-8");
        }
    }

    /** A line of the ledger that is the rounding of a difference comes and goes with the order of the arithmetic. */
    private boolean isRounding(List<?> row) {
        return name.equals(FileNames.COST_LEDGER)
                && row.size() > 2
                && row.subList(row.size() - 2, row.size()).stream().allMatch(money -> agrees(0.0, money.toString()));
    }

    static CSVParser parse(Path file) throws IOException {
        return FORMAT.parse(Files.newBufferedReader(file));
    }

    static boolean agrees(Object expected, String found) {
        if (expected instanceof Double number && Double.isFinite(number)) {
            try {
                return JsonDifferences.close(number, Double.parseDouble(found));
            } catch (NumberFormatException e) {
                return false;
            }
        }
        return text(expected).equals(found);
    }

    private List<String> header() {
        return columns.stream().map(Table::text).toList();
    }

    private static String text(Object cell) {
        if (cell instanceof Double number) {
            if (!Double.isFinite(number)) {
                return "";
            }
            if (number == Math.rint(number) && Math.abs(number) < 1e12) {
                return Long.toString(number.longValue());
            }
            return Math.abs(number) < 1e-10
                    ? "0"
                    : new BigDecimal(number, DIGITS).stripTrailingZeros().toPlainString();
        }
        if (cell instanceof BigDecimal number) {
            return number.toPlainString();
        }
        String text = cell.toString();
        // A spreadsheet runs such text as a formula even when it is quoted; an apostrophe keeps it text.
        boolean formula = cell instanceof String && (startsFormula(text) || startsFormula(text.stripLeading()));
        return formula ? "'" + text : text;
    }

    private static boolean startsFormula(String text) {
        return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0;
    }
}
