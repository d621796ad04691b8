package org.hyplan.scenario.series;

import static org.hyplan.scenario.series.DateColumn.DAY;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.hyplan.input.InputException;
import org.hyplan.input.Problem;
import org.hyplan.input.TextTable;
import org.hyplan.input.TextTable.Row;
import org.jspecify.annotations.Nullable;

/** A table's rows with their times, oldest first, and what the file says about those times. */
final class Stamps {
    private static final String BY_ROWS = " If only the dates are wrong, write order: rows.";

    private final String file;
    private final TextTable table;
    private final DateColumn dates;
    private final Provenance provenance;
    private final Consumer<Problem> warnings;
    private final boolean reversed;

    Stamps(String file, TextTable table, DateColumn dates, Provenance provenance, Consumer<Problem> warnings) {
        this.file = file;
        this.table = table;
        this.dates = dates;
        this.provenance = provenance;
        this.warnings = warnings;
        reversed = dates.runsBackwards();
    }

    DateColumn dates() {
        return dates;
    }

    int size() {
        return table.rows().size();
    }

    Row row(int index) {
        return table.rows().get(inFile(index));
    }

    LocalDateTime time(int index) {
        return dates.times().get(inFile(index));
    }

    /** Whether the rows follow one another at most a day apart. Weeks, months and typical days do not. */
    boolean isContinuous() {
        long usual = dates.usualMinutes();
        long[] strides = dates.strides();
        long wholeDaysLeftOut = Arrays.stream(strides)
                .map(stride -> Math.abs(stride) - usual)
                .filter(gap -> gap > 0 && gap % DAY == 0)
                .sum();
        return usual > 0
                && DAY % usual == 0
                && !(usual == DAY && sharesDates() && areas().isEmpty())
                && wholeDaysLeftOut < usual * size();
    }

    /** Whether the hours of a day all have its date, and no time. */
    boolean sharesDates() {
        return 2 * Arrays.stream(dates.strides()).filter(stride -> stride == 0).count() >= size() - 1;
    }

    Clock clock(SeriesOptions options) {
        List<LocalDateTime> times =
                IntStream.range(0, size()).mapToObj(this::time).toList();
        int usual = (int) dates.usualMinutes();
        if (usual == DAY) {
            return new Clock(
                    times.stream()
                            .mapToLong(time ->
                                    DateColumn.minutes(time.toLocalDate().atStartOfDay()))
                            .toArray(),
                    null,
                    "");
        }
        List<String> labels = IntStream.range(0, size())
                .mapToObj(i -> dates.zones().get(inFile(i)))
                .toList();
        String title = dates.title(table);
        if (options.zone() != null && Clock.zonesOf(labels).keySet().containsAll(labels)) {
            warn(0, "the stamps name their own zone, so the key zone is not used.");
        }
        ZoneId zone = Optional.ofNullable(options.zone())
                .or(() -> Zones.in(title))
                .or(() -> provenance.zone(title))
                .orElse(null);
        Clock clock = Clock.of(times, labels, zone, endsPeriods(options, usual) ? usual : 0);
        long[] starts = clock.starts();
        int slip = labels.get(0).isEmpty() ? firstSlipAtClockChanges(usual) : -1;
        if (slip > 0
                && starts[0] != Clock.SKIPPED
                && IntStream.range(1, size()).anyMatch(i -> starts[i] - starts[i - 1] != usual)) {
            warn(
                    slip,
                    text(slip) + " follows " + text(slip - 1)
                            + ". The stamps skip as many hours as they repeat, on weekends when clocks change, so the rows are taken as evenly spaced.");
            Arrays.setAll(starts, i -> starts[0] + (long) i * usual);
        }
        IntStream.range(0, size())
                .filter(i -> clock.starts()[i] == Clock.SKIPPED
                        && (options.year() == null || options.year() == time(i).getYear()))
                .findFirst()
                .ifPresent(i -> warn(i, text(i) + " lies in the hour that daylight saving skips, which is left out."));
        return clock;
    }

    /** Where the first jump is, if all are of an hour, lie on weekends of spring or autumn, and cancel out. Else -1. */
    private int firstSlipAtClockChanges(int usual) {
        IntToLongFunction slip = i -> Duration.between(time(i - 1), time(i)).toMinutes() - usual;
        int[] jumps =
                IntStream.range(1, size()).filter(i -> slip.applyAsLong(i) != 0).toArray();
        return jumps.length > 0
                        && Arrays.stream(jumps).mapToLong(slip).sum() == 0
                        && Arrays.stream(jumps)
                                .allMatch(i -> Math.abs(slip.applyAsLong(i)) == 60
                                        && time(i).getDayOfWeek().getValue() >= 6
                                        && Set.of(3, 4, 9, 10, 11).contains(time(i).getMonthValue()))
                ? jumps[0]
                : -1;
    }

    private boolean endsPeriods(SeriesOptions options, int usual) {
        if (options.stampsEnd() != null) {
            return options.stampsEnd();
        }
        if (dates.reach24() || TimeHeaders.isEnd(dates.title(table)) || provenance.stampsEnd()) {
            return true;
        }
        if (time(0).toLocalTime().toSecondOfDay() != 60 * usual
                || time(size() - 1).toLocalTime().toSecondOfDay() != 0) {
            return false;
        }
        // A year of UTC on the clock of central Europe starts at 01:00 too. Nothing starts at 00:15.
        boolean ends = usual < 60;
        warn(
                0,
                "the stamps run from " + time(0).toLocalTime()
                        + " to midnight, as when each marks the end of its period."
                        + (ends
                                ? " They are taken so; if not, write stamps: start."
                                : " They are taken as starts. Write stamps: end, or stamps: start to confirm."));
        return ends;
    }

    /**
     * The indices of the rows in that year.
     *
     * @param starts gives null for a row that is left out
     */
    List<Integer> inYear(@Nullable Integer year, IntFunction<@Nullable LocalDateTime> starts) {
        List<Integer> kept = new ArrayList<>();
        for (int i = 0; i < size(); i++) {
            LocalDateTime start = starts.apply(i);
            if (start != null && (year == null || (start.getYear() == year && !dates.typical()))) {
                kept.add(i);
            }
        }
        if (kept.isEmpty()) {
            throw new InputException(
                    file,
                    "",
                    "no row lies in " + (year == null ? "a time that exists" : year) + ". "
                            + (dates.typical() ? "This is a typical year: remove the key year." : span()));
        }
        return kept;
    }

    InputException tooLong() {
        return new InputException(
                file,
                "",
                span() + " That is more than a year: pick one, as in year: "
                        + time(size() / 2).getYear() + ".");
    }

    InputException outOfOrder(int index, int before) {
        return fault(
                Math.max(inFile(index), inFile(before)),
                reversed
                        ? text(before) + " follows " + text(index) + ", but is later."
                        : text(index) + " follows " + text(before) + ", but is earlier.",
                "The rows must be in order: sort them by time.");
    }

    InputException doubled(int index, int before) {
        return fault(
                inFile(index),
                text(index) + " is also the time of row " + row(before).number() + ".",
                "Remove one of them.");
    }

    InputException offTheBeat(int index, int before, int minutes) {
        return fault(
                inFile(index),
                text(index) + " follows " + text(before) + ", but the rows last " + minutes + " minutes.",
                "Correct or remove it.");
    }

    void warn(int index, String message) {
        warnings.accept(new Problem(file, "row " + row(index).number(), message));
    }

    String text(int index) {
        return dates.text(row(index));
    }

    private InputException fault(int inFile, String what, String fix) {
        return new InputException(
                file, "row " + table.rows().get(inFile).number(), what + " " + areas().orElse(fix + BY_ROWS));
    }

    /** Advice for a file that has several series below one another, if a column of text tells them apart. */
    private Optional<String> areas() {
        long instants = dates.times().stream().distinct().count();
        for (int position = 0; position < table.header().size() && 3 * instants < 2L * size(); position++) {
            int column = position;
            List<String> values = table.rows().stream()
                    .map(row -> row.cells().get(column))
                    .distinct()
                    .limit(201)
                    .toList();
            if (values.size() > 1
                    && values.size() <= 200
                    && values.stream().noneMatch(value -> value.matches("[-+\\d].*|"))) {
                return Optional.of("The file holds several series: pick one, as in filter: {\""
                        + table.header().get(column)
                        + "\": \"" + values.get(0) + "\"}. That column has "
                        + String.join(", ", values.subList(0, Math.min(20, values.size())))
                        + (values.size() > 20 ? " and more." : "."));
            }
        }
        return Optional.empty();
    }

    private String span() {
        return "The dates run from " + Collections.min(dates.times()).toLocalDate() + " to "
                + Collections.max(dates.times()).toLocalDate() + ".";
    }

    private int inFile(int index) {
        return reversed ? size() - 1 - index : index;
    }
}
