package org.hyplan.scenario.series;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.input.DecimalMark;
import org.hyplan.input.ExtraRows;
import org.hyplan.input.InputException;
import org.hyplan.input.Problem;
import org.hyplan.input.TextTable;
import org.hyplan.input.TextTable.Row;
import org.jspecify.annotations.Nullable;

/** A file of time series, read up to its values: its table, its clock and its units. */
public final class SeriesFile {
    /** The main column of the known downloads, the most direct first. */
    private static final List<String> MAIN_COLUMNS = List.of(
            "p|electricity|ac_system_output.*|system_power_generated.*|national",
            "actual_total_load.*|demand_\\(mwh?\\)|(gesamt_\\()?netzlast\\)?_?\\[.*|(total_\\()?grid_load\\)?_?\\[.*",
            "day_ahead_price.*");

    private static final List<String> IRRADIANCE_COLUMNS =
            List.of("g\\(i\\)|global_tilted_irradiance.*", "ghi|g\\(h\\)|shortwave_radiation.*");

    private final String name;
    private final SeriesOptions options;
    private final Consumer<Problem> warnings;
    private final TextTable table;
    private final Provenance provenance;
    private final Set<Integer> timeColumns = new HashSet<>();
    private final @Nullable Stamps stamps;
    private final @Nullable Timeline timeline;
    private final List<Row> rows;

    /**
     * @param name what messages call the file
     * @param wanted the name of the column that is looked for, which helps to find the header
     * @throws InputException if the file is no table, or its times are at fault
     */
    public SeriesFile(Path file, String name, String wanted, SeriesOptions options, Consumer<Problem> warnings) {
        this.name = name;
        this.options = options;
        this.warnings = warnings;
        Layout layout = Layout.read(file, name, options, wanted);
        if (!layout.table().problems().isEmpty()) {
            throw new InputException(layout.table().problems());
        }
        layout.table().warnings().forEach(warnings);
        provenance = new Provenance(layout);
        table = layout.table().filtered(options.filter(), name, warnings);
        List<DateColumn> found = DateColumn.find(table);
        found.forEach(dates -> timeColumns.addAll(dates.positions()));
        stamps = found.isEmpty() || options.keepsOrder()
                ? null
                : new Stamps(name, table, best(found), provenance, warnings);
        if (stamps == null) {
            timeline = null;
            rows = table.rows();
            if (options.year() != null || options.zone() != null || options.stampsEnd() != null) {
                throw new InputException(
                        name,
                        "",
                        "year, zone and stamps need a date in every row, and no order: rows. Remove them, or pick rows with filter.");
            }
            return;
        }
        timeline = stamps.isContinuous() ? new Timeline(stamps, options) : null;
        rows = timeline == null
                ? RowOrder.byDate(stamps, options)
                : timeline.periods().stream().map(Timeline.Period::row).toList();
        RowOrder.doubt(stamps, timeline, options);
    }

    public boolean hasColumn(String column) {
        return !matching(column).isEmpty();
    }

    /**
     * The header of the column with this name.
     *
     * @param orMain whether a file without it may offer its only, or its main, column
     * @throws IllegalArgumentException with a message for the user
     */
    public String choose(String wanted, boolean orMain) {
        List<Integer> fitting = matching(wanted);
        if (fitting.isEmpty() && orMain) {
            List<Integer> values = valueColumns();
            // A header that is a number is the first value of a file without a header.
            if (values.size() == 1
                    && (!timeColumns.isEmpty()
                            || !table.header().get(values.get(0)).matches("[-+\\d.,e]+"))) {
                return table.header().get(values.get(0));
            }
            Optional<String> main = Stream.concat(
                            MAIN_COLUMNS.stream(), wanted.contains("wind") ? Stream.of() : IRRADIANCE_COLUMNS.stream())
                    .map(pattern -> values.stream()
                            .map(table.header()::get)
                            .filter(header -> TextTable.normal(header).matches(pattern))
                            .toList())
                    .filter(headers -> headers.size() == 1)
                    .map(headers -> headers.get(0))
                    .findFirst();
            if (main.isPresent()) {
                warnings.accept(new Problem(
                        name,
                        "",
                        "of its columns, " + main.get() + " is taken for " + wanted
                                + ". Name it, or another, under column."));
                return main.get();
            }
        }
        if (fitting.size() != 1) {
            throw new IllegalArgumentException(
                    name + " has " + (fitting.isEmpty() ? "no column " : "more than one column ") + wanted
                            + ". A header must name the columns, and column must name one of them: "
                            + String.join(", ", table.header()) + ".");
        }
        return table.header().get(fitting.get(0));
    }

    /**
     * A value for each row or, where the stamps are even, for each slot of time, which a {@link Pairing} makes hours of.
     *
     * @param isId whether the header is a site's id, and so names no unit outside brackets
     * @throws InputException if a value is no number or is missing, or the unit cannot be right
     */
    public Column read(String header, boolean isId, Column.Request request) {
        int column = table.header().indexOf(header);
        if (timeline == null && !options.keepsOrder()) {
            new RowOrder(new TextTable(table.header(), rows, table.decimalMark(), List.of(), List.of()), name, warnings)
                    .checkCounters(column, stamps != null);
        }
        HeaderUnit unit = unit(header, isId, request.unit());
        Optional<Conversion> byHeader = Conversion.of(unit, request.use(), provenance.capacityKw());
        Conversion conversion = request.scale() != null
                ? Conversion.scaled(request.scale(), unit, byHeader, timeline != null && timeline.slotMinutes() < 60)
                : byHeader.orElseThrow(() -> new InputException(
                        name,
                        header,
                        "values in " + unit.text() + " cannot be read as "
                                + request.use().words()
                                + ". Choose another column or, if they can be converted, give the factor as scale."));
        if (!conversion.remark().isEmpty()
                && (request.unit() == null || request.scale() != null || request.use() == Use.CAPACITY_FACTOR)) {
            warnings.accept(new Problem(name, "", header + " " + conversion.remark()));
        }
        if (request.scale() == null
                && request.use() != Use.SHAPE
                && !unit.currency().isEmpty()
                && request.currency().matches("[A-Za-z]{3}")
                && !unit.currency().equalsIgnoreCase(request.currency())) {
            warnings.accept(new Problem(
                    name,
                    "",
                    header + " is in " + unit.currency() + ", but the scenario's money is " + request.currency()
                            + ", and nothing is converted. Give the rate of exchange in scale."));
        }
        String title = header + (header.contains(unit.text()) ? "" : " in " + unit.text());
        ColumnReader reader = new ColumnReader(name, header, column, mark(), options, conversion, request);
        return timeline == null || stamps == null
                ? reader.read(rows, table.header().size() == 1, title, warnings)
                : reader.read(timeline, stamps, title, warnings);
    }

    /** The uses that the unit of a column allows; a shape only if it names none. */
    public List<Use> likelyUses(String header) {
        HeaderUnit unit = unit(header, false, null);
        return Arrays.stream(Use.values())
                .filter(use -> unit.kind() == HeaderUnit.Kind.NONE
                        ? use == Use.SHAPE
                        : use != Use.SHAPE
                                && Conversion.of(unit, use, provenance.capacityKw())
                                        .isPresent())
                .toList();
    }

    /** The headers of the columns that hold numbers and are no times. */
    public List<String> valueHeaders() {
        return valueColumns().stream().map(table.header()::get).toList();
    }

    /** Whether its rows have dates that count. */
    public boolean isDated() {
        return stamps != null;
    }

    /** The days from one row to the next where they are weeks or months apart, else 0. */
    public long strideDays() {
        return stamps == null || timeline != null ? 0 : stamps.dates().usualMinutes() / DateColumn.DAY;
    }

    /** Its span and its clock, in words. */
    public String describe() {
        return timeline != null
                ? timeline.describe()
                : rows.size() + " rows in their order" + (stamps == null ? "" : ", by date");
    }

    String name() {
        return name;
    }

    @Nullable
    Timeline timeline() {
        return timeline;
    }

    Optional<ZoneId> localZone() {
        return provenance.localZone();
    }

    /** Whether it has hours that nothing but the order of their rows puts in time. */
    boolean hasUnstampedHours() {
        return timeline == null
                && !options.keepsOrder()
                && rows.size() >= 24
                && (rows.size() > 366 || !options.isYear());
    }

    /** Of two columns without a zone, the local one is likelier to be on the clock of other files. */
    private DateColumn best(List<DateColumn> found) {
        DateColumn first = found.get(0);
        String title = first.title(table);
        boolean zoned = options.zone() != null
                || !first.zones().get(0).isEmpty()
                || Zones.in(title).or(() -> provenance.zone(title)).isPresent();
        return found.stream()
                .filter(dates -> !zoned
                        && dates.usualMinutes() == first.usualMinutes()
                        && TextTable.normal(dates.title(table)).contains("local"))
                .findFirst()
                .orElse(first);
    }

    private HeaderUnit unit(String header, boolean isId, @Nullable String stated) {
        if (stated != null) {
            HeaderUnit unit = HeaderUnit.of(stated);
            if (unit.kind() == HeaderUnit.Kind.NONE) {
                throw new InputException(
                        name,
                        "unit",
                        '"' + stated
                                + "\" is no known unit. Examples are kW, MWh, ct/kWh, EUR/kg, % and W/m2. For another, give scale.");
            }
            return unit;
        }
        HeaderUnit own = isId && !header.matches(".*[)\\]]") ? HeaderUnit.NONE : HeaderUnit.in(header);
        return own.kind() == HeaderUnit.Kind.NONE ? HeaderUnit.of(provenance.unit(header)) : own;
    }

    private DecimalMark mark() {
        if (options.decimalMark() != null) {
            return options.decimalMark();
        }
        return switch (table.decimalMark()) {
            case POINT -> provenance.partsThousands() ? DecimalMark.STATED_POINT : DecimalMark.POINT;
            case COMMA -> provenance.partsThousands() ? DecimalMark.STATED_COMMA : DecimalMark.COMMA;
            default -> table.decimalMark();
        };
    }

    private List<Integer> matching(String wanted) {
        List<Integer> exact =
                columns(i -> TextTable.normal(table.header().get(i)).equals(TextTable.normal(wanted)));
        return exact.isEmpty() ? columns(i -> HeaderUnit.isNamed(table.header().get(i), wanted)) : exact;
    }

    private List<Integer> valueColumns() {
        List<Integer> named = columns(i -> !timeColumns.contains(i)
                && !table.header().get(i).isEmpty()
                && !TimeHeaders.isTime(table.header().get(i)));
        return named.size() == 1
                ? named
                : named.stream()
                        .filter(i -> table.rows().stream()
                                .anyMatch(row -> ExtraRows.isNumber(row.cells().get(i))))
                        .toList();
    }

    private List<Integer> columns(IntPredicate wanted) {
        return IntStream.range(0, table.header().size()).filter(wanted).boxed().toList();
    }

    /** A number as people write it. */
    static String show(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(6))
                .stripTrailingZeros()
                .toPlainString();
    }
}
