package org.hyplan.scenario.series;

import java.math.BigDecimal;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hyplan.input.DecimalMark;
import org.hyplan.input.InputException;
import org.hyplan.input.Problem;
import org.hyplan.input.TextTable;
import org.hyplan.input.TextTable.Row;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.series.Column.Cell;
import org.hyplan.scenario.series.Timeline.Period;
import org.jspecify.annotations.Nullable;

/** Reads one column's cells as numbers, converts them, and names or fills its gaps. */
final class ColumnReader {
    private static final Pattern NO_DATA =
            Pattern.compile("(?i)|[-–—]{1,3}|n/?a|n/e|n\\.a\\.|#n/[av]|#nv|nan|null|none|-9999?([.,]0+)?");
    private static final int MOST_ERRORS = 60;

    private final String file;
    private final String header;
    private final int column;
    private final DecimalMark mark;
    private final SeriesOptions options;
    private final Conversion conversion;
    private final Column.Request request;
    private final List<Problem> errors = new ArrayList<>();
    private @Nullable Problem firstGap;
    private Cell smallest = new Cell("", Double.POSITIVE_INFINITY);
    private Cell largest = new Cell("", Double.NEGATIVE_INFINITY);

    ColumnReader(
            String file,
            String header,
            int column,
            DecimalMark mark,
            SeriesOptions options,
            Conversion conversion,
            Column.Request request) {
        this.file = file;
        this.header = header;
        this.column = column;
        this.mark = mark;
        this.options = options;
        this.conversion = conversion;
        this.request = request;
    }

    /** A value for each slot. */
    Column read(Timeline timeline, Stamps stamps, String title, Consumer<Problem> warnings) {
        double[] values = new double[timeline.slots()];
        Arrays.fill(values, Double.NaN);
        int next = 0;
        Period before = null;
        for (Period period : timeline.periods()) {
            int slot = timeline.slot(period);
            if (before != null && slot > next) {
                gap(
                        "row " + period.row().number(),
                        stamps.dates().text(period.row()) + " follows "
                                + stamps.dates().text(before.row())
                                + ", which leaves a gap of "
                                + SeriesFile.show((slot - next) * timeline.slotMinutes() / 60.0) + " h."
                                + (options.zone() == null || options.zone() instanceof ZoneOffset
                                        ? ""
                                        : " If the file stays on standard time, give its zone as an offset."));
            }
            next = slot + period.minutes() / timeline.slotMinutes();
            Arrays.fill(values, slot, next, value(period.row(), conversion.isEnergy() ? period.minutes() / 60.0 : 1));
            before = period;
        }
        return finish(values, DateColumn.DAY / timeline.slotMinutes(), false, title, warnings);
    }

    /** A value for each row. */
    Column read(List<Row> rows, boolean lone, String title, Consumer<Problem> warnings) {
        // In a lone column an empty cell is an empty row. A file with one after every row has lost nothing.
        long spacing = IntStream.range(1, rows.size())
                .mapToLong(i -> rows.get(i).number() - rows.get(i - 1).number())
                .min()
                .orElse(1);
        DoubleStream.Builder values = DoubleStream.builder();
        for (int i = 0; i < rows.size(); i++) {
            long blanks = lone && i > 0
                    ? Math.min(10_000, (rows.get(i).number() - rows.get(i - 1).number() - 1) / Math.max(1, spacing))
                    : 0;
            if (blanks > 0) {
                gap("row " + (rows.get(i - 1).number() + spacing), "a value is missing.");
                LongStream.range(0, blanks).forEach(blank -> values.add(Double.NaN));
            }
            values.add(value(rows.get(i), 1));
        }
        return finish(values.build().toArray(), rows.size() > 366 ? 24 : 1, conversion.isEnergy(), title, warnings);
    }

    private Column finish(double[] values, int perDay, boolean isEnergy, String title, Consumer<Problem> warnings) {
        long missing = Arrays.stream(values).filter(Double::isNaN).count();
        options.fill().fill(values, perDay);
        Problem first = firstGap;
        if (first != null && errors.isEmpty()) {
            String inAll = missing + " of " + values.length + " values";
            if (Arrays.stream(values).anyMatch(Double::isNaN) || missing == values.length) {
                errors.add(new Problem(
                        file,
                        first.place(),
                        first.message()
                                + (missing > 1 ? " In all, " + inAll + " are missing." : "")
                                + (missing == values.length
                                        ? " Choose another column."
                                        : " Fill the file's gaps, or write fill_gaps: linear, previous_day or zero.")));
            } else {
                warnings.accept(
                        new Problem(file, first.place(), first.message() + " fill_gaps has filled " + inAll + "."));
            }
        }
        if (!errors.isEmpty()) {
            throw new InputException(errors);
        }
        return new Column(Series.of(values), isEnergy, smallest, largest, title);
    }

    private double value(Row row, double hours) {
        String text = row.cells().get(column);
        if (NO_DATA.matcher(text).matches() || options.noData().contains(text)) {
            gap(place(row), "a value is missing: found " + (text.isEmpty() ? "nothing." : '"' + text + "\"."));
            return Double.NaN;
        }
        boolean percent = text.endsWith("%") && request.scale() == null;
        double value;
        try {
            value = (row.numberCells().contains(column) ? DecimalMark.POINT : mark)
                    .parse(percent ? TextTable.trim(text.substring(0, text.length() - 1)) : text);
        } catch (NumberFormatException e) {
            if (errors.size() < MOST_ERRORS) {
                errors.add(new Problem(file, place(row), String.valueOf(e.getMessage())));
            }
            return 0;
        }
        double factor = percent ? 0.01 : conversion.factor();
        if (factor != 1) {
            // In decimal, so that 7 percent is the same number as 0.07.
            value = BigDecimal.valueOf(value)
                    .multiply(BigDecimal.valueOf(factor))
                    .doubleValue();
        }
        value = Math.min(value / hours, Math.min(conversion.ceiling(), request.clipAt()));
        if (Double.isInfinite(value)) {
            throw new InputException(file, place(row), '"' + text + "\" is too large a number.");
        }
        if (value < smallest.value()) {
            smallest = new Cell(place(row), value);
        }
        if (value > largest.value()) {
            largest = new Cell(place(row), value);
        }
        return value;
    }

    private void gap(String place, String message) {
        if (firstGap == null) {
            firstGap = new Problem(file, place, message);
        }
    }

    private String place(Row row) {
        return "row " + row.number() + ", " + header;
    }
}
