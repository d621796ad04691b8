package org.hyplan.scenario.series;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hyplan.input.InputException;
import org.hyplan.input.Problem;
import org.hyplan.input.TextTable;
import org.hyplan.input.TextTable.Row;
import org.jspecify.annotations.Nullable;

/** Checks the dates and counters of rows that are taken in their order, as weeks, months and typical days are. */
record RowOrder(TextTable table, String file, Consumer<Problem> warnings) {
    private static final Pattern NAMES_TIME = Pattern.compile("(.*[_(])?(date|time|datetime|timestamp)([_(].*)?");
    private static final Pattern COUNT = Pattern.compile("(\\d{1,12})(?:[.,]0+|:00(?::00)?)?");
    private static final int DAYS_FROM_NEW_YEAR = 7;
    /** A year of a few typical days ends well before 31 December. */
    private static final int LEAST_DAYS = 270;

    private static final int MOST_DAYS = 400;
    private static final String BY_ROWS = "Values are taken in the order of the rows";

    /** The rows of the chosen year, oldest first. */
    static List<Row> byDate(Stamps stamps, SeriesOptions options) {
        List<Integer> kept = stamps.inYear(options.year(), stamps::time);
        long usual = stamps.dates().usualMinutes();
        boolean shared = stamps.sharesDates();
        List<Integer> uneven = new ArrayList<>();
        for (int k = 1; k < kept.size(); k++) {
            long stride = Duration.between(stamps.time(kept.get(k - 1)), stamps.time(kept.get(k)))
                    .toMinutes();
            if (stride < 0) {
                throw stamps.outOfOrder(kept.get(k), kept.get(k - 1));
            }
            // Months differ by some days, and typical days have no even stride.
            long slack = usual > 7 * DateColumn.DAY ? usual / 4 : 0;
            if (Math.abs(stride - usual) > slack && !(shared && stride == 0) && usual >= DateColumn.DAY) {
                uneven.add(kept.get(k));
            }
        }
        if (!uneven.isEmpty()) {
            int at = uneven.get(0);
            stamps.warn(
                    at,
                    stamps.text(at) + " follows " + stamps.text(at - 1) + " (uneven strides in all: " + uneven.size()
                            + "). " + BY_ROWS + ". If rows are missing or doubled, fill or remove them.");
        }
        if (usual < DateColumn.DAY) {
            stamps.warn(
                    kept.get(0),
                    "the dates leave out most days. " + BY_ROWS
                            + ", on whatever clock they are. Write order: rows to confirm.");
        }
        if (shared) {
            warnOfUnevenDays(stamps, kept);
        }
        return kept.stream().map(stamps::row).toList();
    }

    /** Warns of dates that make no ordinary year. */
    static void doubt(Stamps stamps, @Nullable Timeline timeline, SeriesOptions options) {
        DateColumn dates = stamps.dates();
        if (dates.order() == WrittenDate.Order.YEAR_DAY_MONTH) {
            stamps.warn(
                    0,
                    "the dates are in order only with day and month swapped, up to the 12th of each month, and are read so.");
        }
        long days = timeline == null
                ? dates.coveredDays()
                : (long) timeline.slots() * timeline.slotMinutes() / DateColumn.DAY;
        if (options.isYear()
                && (timeline != null || options.year() == null)
                && (days < LEAST_DAYS || days > MOST_DAYS)) {
            stamps.warn(
                    0,
                    "the dates cover " + days
                            + " days, but the rows are taken for one year. Give a year of hours, days or steps.");
        }
        if (timeline == null && options.year() == null && startsLate(stamps.time(0))) {
            stamps.warn(0, lateStart("on " + stamps.time(0).toLocalDate()));
        }
    }

    static boolean startsLate(LocalDateTime start) {
        return start.getDayOfYear() > DAYS_FROM_NEW_YEAR && start.getDayOfYear() < 366 - DAYS_FROM_NEW_YEAR;
    }

    /** Checks each counter. Without dates, it also says which columns of time could not be checked. */
    void checkCounters(int valueColumn, boolean dated) {
        for (int column = 0; column < table.header().size(); column++) {
            String name = TextTable.normal(table.header().get(column));
            boolean counts = TimeHeaders.COUNTERS.contains(name);
            if (column == valueColumn
                    || !(counts || (!dated && NAMES_TIME.matcher(name).matches()))) {
                continue;
            }
            List<Long> numbers = numbers(column);
            boolean whole = numbers.size() == table.rows().size();
            if (whole && (counts || isClock(numbers))) {
                checkCounter(column, counts ? name : "hour", numbers);
            } else if (!dated && !(whole && isEven(numbers))) {
                warnUnchecked(column);
            }
        }
    }

    /** Where a day's rows share its date, a lost hour shows only in their number. */
    private static void warnOfUnevenDays(Stamps stamps, List<Integer> kept) {
        int usualRows = 0;
        int start = 0;
        for (int end = 1; end <= kept.size(); end++) {
            if (end == kept.size() || !stamps.time(kept.get(end)).equals(stamps.time(kept.get(start)))) {
                if (start > 0 && end - start != usualRows) {
                    stamps.warn(
                            kept.get(start),
                            stamps.text(kept.get(start)) + " has " + (end - start) + " rows, and the date before it "
                                    + usualRows + ". " + BY_ROWS
                                    + ": unless the clock has moved, fill or remove rows.");
                    return;
                }
                usualRows = end - start;
                start = end;
            }
        }
    }

    /** A counter may repeat, go up evenly or start again. Anything else is a lost row or a table sorted otherwise. */
    private void checkCounter(int column, String name, List<Long> counts) {
        List<Long> taken = counts.stream().distinct().sorted().toList();
        long stride = IntStream.range(1, taken.size())
                .mapToLong(i -> taken.get(i) - taken.get(i - 1))
                .min()
                .orElse(1);
        int restarts = 0;
        for (int i = 1; i < counts.size(); i++) {
            long count = counts.get(i);
            long previous = counts.get(i - 1);
            restarts += count < previous ? 1 : 0;
            // A table of days by hours that is stacked column by column counts up too, but in the wrong column.
            boolean stacked = name.equals("hour")
                    ? taken.size() > 1 && i > 1 && count == previous && count == counts.get(i - 2)
                    : restarts > 2 && (name.equals("month") || name.equals("week"));
            if (stacked || (count > stride && count != previous && count != previous + stride)) {
                throw new InputException(
                        file,
                        place(i),
                        table.header().get(column) + " " + count + " follows " + previous + (stacked ? " again" : "")
                                + ". " + BY_ROWS + ": sort them by time, and fill any gap.");
            }
        }
        long first = counts.isEmpty() ? 0 : counts.get(0);
        // 1 January may lie in the last week of the year before.
        if (first > 1 && (name.equals("month") || (name.equals("week") && first < 52))) {
            warnings.accept(new Problem(file, place(0), lateStart("in " + name + " " + first)));
        }
    }

    static String lateStart(String when) {
        return "the profile starts " + when
                + ", and is taken as starting with the first step. Start all profiles on the same day of the year.";
    }

    private void warnUnchecked(int column) {
        int at = IntStream.range(0, table.rows().size())
                .filter(i -> WrittenDate.parse(cell(i, column)).isEmpty())
                .findFirst()
                .orElse(0);
        warnings.accept(new Problem(
                file,
                place(at),
                table.header().get(column) + " \"" + cell(at, column) + "\" is no date, and the column does not count"
                        + " evenly. " + BY_ROWS + ", unchecked. Write dates as 2030-01-31 13:00."));
    }

    /** Up to the first cell that is no whole number or full hour. */
    private List<Long> numbers(int column) {
        List<Long> numbers = new ArrayList<>();
        for (TextTable.Row row : table.rows()) {
            Matcher number = COUNT.matcher(row.cells().get(column));
            if (!number.matches()) {
                break;
            }
            numbers.add(Long.valueOf(number.group(1)));
        }
        return numbers;
    }

    /** As row numbers are. */
    private static boolean isEven(List<Long> numbers) {
        return IntStream.range(1, numbers.size()).allMatch(i -> {
            long stride = numbers.get(i) - numbers.get(i - 1);
            return stride > 0 && stride == numbers.get(1) - numbers.get(0);
        });
    }

    private static boolean isClock(List<Long> numbers) {
        return numbers.stream().allMatch(hour -> hour <= 24);
    }

    private String cell(int index, int column) {
        return table.rows().get(index).cells().get(column);
    }

    private String place(int index) {
        return "row " + table.rows().get(index).number();
    }
}
