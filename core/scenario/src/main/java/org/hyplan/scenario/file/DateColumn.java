package org.hyplan.scenario.file;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hyplan.input.TextTable;
import org.hyplan.scenario.file.WrittenDate.Order;

/**
 * A table's dates, in the order of day, month and year that makes the most sense of them.
 *
 * @param strides from each row to the next
 */
record DateColumn(int position, Order order, List<LocalDateTime> times, List<Duration> strides) {
    private static final Duration LONGEST_MONTH = Duration.ofDays(31);
    private static final Duration LEAP_YEAR = Duration.ofDays(366);

    /** The first column with a date in every row. Dates without times take them from a column of times. */
    static Optional<DateColumn> find(TextTable table) {
        int width = table.rows().size() > 1 && table.header().size() > 1
                ? table.header().size()
                : 0;
        return IntStream.range(0, width)
                .mapToObj(position -> read(table, position))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** The median of those that move. */
    Duration usualStride() {
        List<Duration> moves =
                strides.stream().filter(stride -> !stride.isZero()).sorted().toList();
        return moves.isEmpty() ? Duration.ZERO : moves.get(moves.size() / 2);
    }

    /** From the first time until the last row's period ends. */
    long coveredDays() {
        return sum(strides).plus(usualStride()).toDays();
    }

    private static Optional<DateColumn> read(TextTable table, int position) {
        return all(table.rows(), row -> WrittenDate.parse(row.cells().get(position)))
                .map(dates -> withClock(dates, table))
                .flatMap(dates -> Arrays.stream(Order.values())
                        .flatMap(order -> all(dates, date -> date.in(order)).stream()
                                .map(times -> new DateColumn(position, order, times, stridesOf(times))))
                        .min(Comparator.comparingLong(DateColumn::years)
                                .thenComparingLong(DateColumn::stepsBack)
                                .thenComparingLong(dated -> Math.abs(dated.coveredDays() - 365) / 30)));
    }

    private long years() {
        return times.stream().mapToInt(LocalDateTime::getYear).distinct().count();
    }

    private long stepsBack() {
        return strides.stream().filter(Duration::isNegative).count();
    }

    private static List<WrittenDate> withClock(List<WrittenDate> dates, TextTable table) {
        for (int position = 0; position < table.header().size(); position++) {
            int column = position;
            Optional<List<Integer>> minutes = all(
                    table.rows(),
                    row -> WrittenDate.clock(row.cells().get(column)).stream()
                            .boxed()
                            .findFirst());
            if (minutes.isPresent() && dates.stream().allMatch(date -> date.minuteOfDay() == 0)) {
                return IntStream.range(0, dates.size())
                        .mapToObj(i -> dates.get(i).at(minutes.get().get(i)))
                        .toList();
            }
        }
        return dates;
    }

    /** A typical weather year takes each month from another year, so years are passed over while all fits in one. */
    private static List<Duration> stridesOf(List<LocalDateTime> times) {
        List<Duration> plain = new ArrayList<>();
        List<Duration> seasonal = new ArrayList<>();
        for (int i = 1; i < times.size(); i++) {
            LocalDateTime from = times.get(i - 1);
            LocalDateTime to = times.get(i);
            plain.add(Duration.between(from, to));
            boolean newYear = to.getMonthValue() == 1 && from.getMonthValue() == 12;
            Duration inYear = Duration.between(from, to.withYear(from.getYear() + (newYear ? 1 : 0)));
            seasonal.add(inYear.isNegative() || inYear.compareTo(LONGEST_MONTH) > 0 ? plain.get(i - 1) : inYear);
        }
        return sum(seasonal).compareTo(LEAP_YEAR) <= 0 ? seasonal : plain;
    }

    private static Duration sum(List<Duration> strides) {
        return strides.stream().reduce(Duration.ZERO, Duration::plus);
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
