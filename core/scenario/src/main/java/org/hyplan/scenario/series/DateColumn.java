package org.hyplan.scenario.series;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyplan.input.TextTable;
import org.hyplan.input.TextTable.Row;
import org.hyplan.scenario.series.WrittenDate.Order;
import org.hyplan.scenario.series.WrittenDate.TimeOfDay;

/**
 * A table's dates, in the order of day, month and year that makes the most sense of them.
 *
 * @param positions the columns that they were read from
 * @param zones what follows each time
 * @param typical whether the year is made up: there is none, or each month has its own
 * @param reach24 whether some day has a 24:00, as only stamps at the end of an hour do
 */
record DateColumn(
        List<Integer> positions,
        Order order,
        List<LocalDateTime> times,
        List<String> zones,
        boolean typical,
        boolean reach24) {
    static final int DAY = 24 * 60;
    private static final Pattern EPOCH = Pattern.compile("[1-9]\\d{8,9}(000)?");

    /** Every column with a date in each row, the most telling first. */
    static List<DateColumn> find(TextTable table) {
        List<DateColumn> found = new ArrayList<>();
        if (table.rows().size() < 2 || table.header().size() < 2) {
            return found;
        }
        for (int position = 0; position < table.header().size() && found.size() < 6; position++) {
            int column = position;
            boolean namesTime = TimeHeaders.isTime(table.header().get(column));
            all(table.rows(), row -> WrittenDate.parse(row.cells().get(column)))
                    .or(() -> namesTime
                            ? all(table.rows(), row -> epoch(row.cells().get(column)))
                            : Optional.empty())
                    .flatMap(dates -> withClock(List.of(column), dates, table))
                    .ifPresent(found::add);
        }
        if (found.isEmpty()) {
            fromParts(table).ifPresent(found::add);
        }
        found.sort(Comparator.comparing((DateColumn dates) -> dates.usualMinutes() >= DAY)
                .thenComparing(dates -> dates.positions.size() > 1)
                .thenComparing(dates -> dates.zones.get(0).isEmpty()
                        && Zones.in(dates.title(table)).isEmpty())
                .thenComparing(dates -> TimeHeaders.isEnd(dates.title(table))));
        return found;
    }

    String title(TextTable table) {
        return positions.stream().map(table.header()::get).collect(Collectors.joining(" "));
    }

    /** As the row has it. */
    String text(Row row) {
        return positions.stream().map(row.cells()::get).collect(Collectors.joining(" "));
    }

    /** The minutes from each row to the next. */
    long[] strides() {
        return IntStream.range(1, times.size())
                .mapToLong(i -> minutes(times.get(i)) - minutes(times.get(i - 1)))
                .toArray();
    }

    /** The median size of the strides that move. */
    long usualMinutes() {
        long[] moves = Arrays.stream(strides())
                .map(Math::abs)
                .filter(each -> each > 0)
                .sorted()
                .toArray();
        return moves.length == 0 ? 0 : moves[(moves.length - 1) / 2];
    }

    boolean runsBackwards() {
        return Arrays.stream(strides()).map(Long::signum).sum() < 0;
    }

    /** From the first time until the last row's period ends. */
    long coveredDays() {
        return (Math.abs(Arrays.stream(strides()).sum()) + usualMinutes()) / DAY;
    }

    static long minutes(LocalDateTime time) {
        return time.toEpochSecond(ZoneOffset.UTC) / 60;
    }

    static LocalDateTime time(long minutes) {
        return LocalDateTime.ofEpochSecond(60 * minutes, 0, ZoneOffset.UTC);
    }

    private static Optional<WrittenDate> epoch(String cell) {
        if (!EPOCH.matcher(cell).matches()) {
            return Optional.empty();
        }
        LocalDateTime at = time(Long.parseLong(cell) / (cell.length() > 10 ? 60_000 : 60));
        return Optional.of(new WrittenDate(
                at.getYear(),
                at.getMonthValue(),
                at.getDayOfMonth(),
                Order.YEAR_MONTH_DAY,
                new TimeOfDay(60 * at.getHour() + at.getMinute(), "z")));
    }

    private static Optional<DateColumn> fromParts(TextTable table) {
        int year = TimeHeaders.indexOf(table.header(), "year|jahr");
        int month = TimeHeaders.indexOf(table.header(), "month|mo|monat");
        int day = TimeHeaders.indexOf(table.header(), "day|dy|tag");
        if (month < 0 || day < 0) {
            return Optional.empty();
        }
        return all(
                        table.rows(),
                        row -> whole(row, month)
                                .flatMap(m -> whole(row, day)
                                        .flatMap(d -> (year < 0 ? Optional.of(WrittenDate.NO_YEAR) : whole(row, year))
                                                .filter(y -> m <= 12)
                                                .map(y -> new WrittenDate(
                                                        y, m, d, Order.YEAR_MONTH_DAY, TimeOfDay.MIDNIGHT)))))
                .flatMap(dates -> withClock(year < 0 ? List.of(month, day) : List.of(year, month, day), dates, table));
    }

    /** Dates without times take them from a column of times, or of hours and minutes. */
    private static Optional<DateColumn> withClock(List<Integer> dateAt, List<WrittenDate> dates, TextTable table) {
        List<Integer> positions = new ArrayList<>(dateAt);
        Optional<List<TimeOfDay>> clock = Optional.empty();
        if (dates.stream().allMatch(date -> date.time().minute() == 0)) {
            for (int position = 0; position < table.header().size() && clock.isEmpty(); position++) {
                int column = position;
                clock = all(table.rows(), row -> WrittenDate.clock(row.cells().get(column)));
                clock.ifPresent(found -> positions.add(column));
            }
            int hour = TimeHeaders.indexOf(
                    table.header(), "(hour|hr|he|stunde|ora|hora)(_?(ending|end|beginning|number))?(_?[(\\[].*)?");
            int minute = TimeHeaders.indexOf(table.header(), "minute");
            if (clock.isEmpty() && hour >= 0) {
                // A 25th hour counts from midnight, not by the clock, so those rows are right as they stand.
                clock = all(
                        table.rows(),
                        row -> whole(row, hour)
                                .filter(h -> h <= 24)
                                .flatMap(h -> (minute < 0 ? Optional.of(0) : whole(row, minute))
                                        .map(m -> new TimeOfDay(60 * h + m, ""))));
                clock.ifPresent(found -> positions.addAll(minute < 0 ? List.of(hour) : List.of(hour, minute)));
            }
        }
        List<TimeOfDay> times =
                clock.orElse(dates.stream().map(WrittenDate::time).toList());
        return Arrays.stream(Order.values())
                .flatMap(order -> all(dates, date -> date.in(order)).stream()
                        .map(days -> Map.entry(
                                days.stream().map(LocalDate::getYear).distinct().count(),
                                of(positions, order, days, times))))
                .min(Map.Entry.<Long, DateColumn>comparingByKey()
                        .thenComparing(Map.Entry::getValue, DateColumn::compareSense))
                .map(Map.Entry::getValue);
    }

    private static int compareSense(DateColumn one, DateColumn other) {
        return Comparator.comparingLong(DateColumn::turns)
                .thenComparing(dates -> dates.order == Order.YEAR_DAY_MONTH)
                .thenComparing(dates -> dates.usualMinutes() >= DAY && Math.abs(dates.coveredDays() - 365) > 45)
                .thenComparingLong(DateColumn::coveredDays)
                .compare(one, other);
    }

    /** The strides against the general direction. */
    private long turns() {
        long[] strides = strides();
        return Math.min(
                Arrays.stream(strides).filter(stride -> stride < 0).count(),
                Arrays.stream(strides).filter(stride -> stride > 0).count());
    }

    private static DateColumn of(List<Integer> positions, Order order, List<LocalDate> days, List<TimeOfDay> clock) {
        boolean typical = days.get(0).getYear() == WrittenDate.NO_YEAR || mixesYears(days);
        int year = days.stream().anyMatch(day -> day.getMonthValue() == 2 && day.getDayOfMonth() == 29) ? 2020 : 2019;
        List<LocalDateTime> times = new ArrayList<>();
        for (int i = 0; i < days.size(); i++) {
            year += i > 0
                            && days.get(i - 1).getMonthValue() == 12
                            && days.get(i).getMonthValue() == 1
                    ? 1
                    : 0;
            LocalDate day = typical ? days.get(i).withYear(year) : days.get(i);
            times.add(day.atStartOfDay().plusMinutes(clock.get(i).minute()));
        }
        return new DateColumn(
                positions,
                order,
                times,
                clock.stream().map(TimeOfDay::zone).toList(),
                typical,
                clock.stream().anyMatch(time -> time.minute() == DAY));
    }

    /** A typical weather year takes each month from another year. */
    private static boolean mixesYears(List<LocalDate> days) {
        int months = 0;
        boolean mixes = false;
        for (int i = 1; i < days.size(); i++) {
            int step = days.get(i).getMonthValue() - days.get(i - 1).getMonthValue();
            months += step == 0 ? 0 : 1;
            mixes |= step == 1 && days.get(i).getYear() != days.get(i - 1).getYear();
        }
        return mixes && months <= 12;
    }

    private static Optional<Integer> whole(Row row, int column) {
        String cell = row.cells().get(column);
        return cell.matches("\\d{1,4}(\\.0)?") ? Optional.of((int) Double.parseDouble(cell)) : Optional.empty();
    }

    /** Empty at the first item that cannot be read. */
    private static <A, B> Optional<List<B>> all(List<A> items, Function<A, Optional<B>> reader) {
        List<B> read = new ArrayList<>();
        for (A item : items) {
            Optional<B> one = reader.apply(item);
            if (one.isEmpty()) {
                return Optional.empty();
            }
            read.add(one.get());
        }
        return Optional.of(read);
    }
}
