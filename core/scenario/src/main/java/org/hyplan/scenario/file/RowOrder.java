package org.hyplan.scenario.file;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hyplan.input.TextTable;
import org.hyplan.scenario.file.Node.Kind;
import org.hyplan.scenario.file.Node.Origin;

/** Checks a profile's dates and counters against the order of its rows, which is what counts. */
record RowOrder(TextTable table, String file, Findings findings) {
    static final Set<String> COUNTERS = Set.of("hour", "day", "week", "month", "step");

    private static final Pattern NAMES_TIME = Pattern.compile("(.*[_(])?(date|time|datetime|timestamp)([_(].*)?");
    private static final Pattern COUNT = Pattern.compile("(\\d{1,12})(?:[.,]0+|:00(?::00)?)?");
    private static final int DAYS_FROM_NEW_YEAR = 7;
    /** A year of a few typical days ends well before 31 December. */
    private static final int LEAST_DAYS = 270;

    private static final int MOST_DAYS = 400;
    private static final String BY_ROWS = "Values are taken in the order of the rows";

    /** @param isYear whether the rows are taken for a whole year */
    void checkDates(DateColumn dates, boolean isYear) {
        List<Duration> strides = dates.strides();
        if (dates.usualStride().isNegative()) {
            findings.error(row(0), "the times run backwards. " + BY_ROWS + ": sort them, oldest first.");
            return;
        }
        for (int i = 0; i < strides.size(); i++) {
            if (strides.get(i).isNegative()) {
                findings.error(
                        row(i + 1),
                        follows(dates, i + 1) + ", but is earlier. " + BY_ROWS
                                + ": sort them by time or, if only the dates are wrong, remove that column.");
                return;
            }
        }
        if (dates.order() == WrittenDate.Order.YEAR_DAY_MONTH) {
            findings.warn(
                    row(0),
                    "the dates are in order only with day and month swapped, up to the 12th of each month. " + BY_ROWS
                            + ", which is right if only the dates are wrong.");
        }
        int day = dates.times().get(0).getDayOfYear();
        if (day > DAYS_FROM_NEW_YEAR && day < 366 - DAYS_FROM_NEW_YEAR) {
            warnOfLateStart("on " + dates.times().get(0).toLocalDate());
        }
        if (isYear && (dates.coveredDays() < LEAST_DAYS || dates.coveredDays() > MOST_DAYS)) {
            findings.warn(
                    row(0),
                    "the dates cover " + dates.coveredDays() + " days, but the rows are taken for one year. Give a"
                            + " year of hours, days or steps.");
        }
        boolean shared = 2 * strides.stream().filter(Duration::isZero).count() >= strides.size();
        if (shared) {
            warnOfUnevenDays(dates);
        }
        warnOfGaps(dates, shared);
    }

    /** Checks each counter. Without dates, it also says which columns of time could not be checked. */
    void checkCounters(int valueColumn, boolean dated) {
        for (int column = 0; column < table.header().size(); column++) {
            String name = Headers.normal(table.header().get(column));
            boolean counts = COUNTERS.contains(name);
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

    private void warnOfGaps(DateColumn dates, boolean sharedByRows) {
        List<Duration> strides = dates.strides();
        Duration usual = dates.usualStride();
        // Months and typical days have no even stride.
        List<Integer> uneven = IntStream.range(0, usual.toDays() <= 7 ? strides.size() : 0)
                .filter(i -> !strides.get(i).equals(usual)
                        && !(sharedByRows && strides.get(i).isZero()))
                .boxed()
                .toList();
        if (!uneven.isEmpty()) {
            boolean clockChange = uneven.size() <= 2
                    && uneven.stream()
                            .allMatch(i -> strides.get(i).minus(usual).abs().equals(Duration.ofHours(1)));
            findings.warn(
                    row(uneven.get(0) + 1),
                    follows(dates, uneven.get(0) + 1) + " (uneven strides in all: " + uneven.size() + "). " + BY_ROWS
                            + ". "
                            + (clockChange
                                    ? "That is right where daylight saving has moved the clock."
                                    : "If rows are missing or doubled, fill or remove them."));
        }
    }

    /** Where a day's rows share its date, a lost hour shows only in their number. */
    private void warnOfUnevenDays(DateColumn dates) {
        int usualRows = 0;
        int start = 0;
        for (int end = 1; end <= dates.times().size(); end++) {
            if (end == dates.times().size() || !dates.strides().get(end - 1).isZero()) {
                if (start > 0 && end - start != usualRows) {
                    findings.warn(
                            row(start),
                            cell(start, dates.position()) + " has " + (end - start) + " rows, and the date before it "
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
                findings.error(
                        row(i),
                        table.header().get(column) + " " + count + " follows " + previous + (stacked ? " again" : "")
                                + ". " + BY_ROWS + ": sort them by time, and fill any gap.");
                return;
            }
        }
        long first = counts.isEmpty() ? 0 : counts.get(0);
        // 1 January may lie in the last week of the year before.
        if (first > 1 && (name.equals("month") || (name.equals("week") && first < 52))) {
            warnOfLateStart("in " + name + " " + first);
        }
    }

    private void warnOfLateStart(String when) {
        findings.warn(
                row(0),
                "the profile starts " + when + ", and is taken as starting with the first step. Start all profiles on"
                        + " the same day of the year.");
    }

    private void warnUnchecked(int column) {
        int at = IntStream.range(0, table.rows().size())
                .filter(i -> WrittenDate.parse(cell(i, column))
                        .filter(WrittenDate::isDate)
                        .isEmpty())
                .findFirst()
                .orElse(0);
        findings.warn(
                row(at),
                table.header().get(column) + " \"" + cell(at, column) + "\" is no date, and the column does not count"
                        + " evenly. " + BY_ROWS + ", unchecked. Write dates as 2030-01-31 13:00.");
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

    /** As row numbers and seconds since 1970 are. */
    private static boolean isEven(List<Long> numbers) {
        return IntStream.range(1, numbers.size()).allMatch(i -> {
            long stride = numbers.get(i) - numbers.get(i - 1);
            return stride > 0 && stride == numbers.get(1) - numbers.get(0);
        });
    }

    private static boolean isClock(List<Long> numbers) {
        return numbers.stream().allMatch(hour -> hour <= 24);
    }

    private String follows(DateColumn dates, int index) {
        return cell(index, dates.position()) + " follows " + cell(index - 1, dates.position());
    }

    private String cell(int index, int column) {
        return table.rows().get(index).cells().get(column);
    }

    private Node row(int index) {
        return Node.of(
                Kind.EMPTY, new Origin(file, "row " + table.rows().get(index).number()));
    }
}
