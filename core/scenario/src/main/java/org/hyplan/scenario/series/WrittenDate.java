package org.hyplan.scenario.series;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date's three numbers as a cell has them. Only its whole column can show which is the day, month and year.
 *
 * @param third {@link #NO_YEAR} for a date without one
 * @param only the order, where the cell itself shows it
 */
record WrittenDate(
        int first, int second, int third, @Nullable Order only, TimeOfDay time) {
    enum Order {
        YEAR_MONTH_DAY,
        DAY_MONTH_YEAR,
        MONTH_DAY_YEAR,
        /** No one means this, but a tool that guesses the form of each date leaves it in the days up to the 12th. */
        YEAR_DAY_MONTH
    }

    /** @param zone what follows the time, such as {@code +01:00} */
    record TimeOfDay(int minute, String zone) {
        static final TimeOfDay MIDNIGHT = new TimeOfDay(0, "");
    }

    /** A leap year that no data is from. */
    static final int NO_YEAR = 2400;

    private static final List<String> MONTHS = List.of(
            "jan", "feb", "mar|mär|mrz", "apr", "may|mai", "jun", "jul", "aug", "sep", "oct|okt", "nov", "dec|dez");
    private static final Pattern MONTH_NAME =
            Pattern.compile("(?<![a-z/])(" + String.join("|", MONTHS) + ")[a-z]{0,6}");
    private static final Pattern WEEKDAY = Pattern.compile("^(mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6}[,. ]+");
    private static final Pattern YEARLESS =
            Pattern.compile("(\\d\\d?)[-/. ]{1,2}(\\d\\d?)()(?:[.,]{0,2} {1,2}(?=\\d\\d?(?::| ?[ap]\\.?m)))(.*)");
    private static final Pattern PARTED =
            Pattern.compile("(\\d{1,4})[-/., ]{1,2}(\\d\\d?)[-/., ]{1,2}(\\d{1,4})(?!\\d)[ t:,_]*(.*)");
    private static final Pattern PACKED = Pattern.compile("((?:19|2[01])\\d\\d)(\\d\\d)(\\d\\d)[ t:_]*(.*)");
    private static final Pattern MONTH = Pattern.compile("((?:19|2[01])\\d\\d)-(\\d\\d)()()");
    private static final Pattern TIME = Pattern.compile(
            "(\\d\\d?)(?:[:.h]?([0-5]\\d)(?:[:.]?([0-5]\\d)(?:[.,]\\d++)?)?)?\\h*+(?:([ap])\\.? ?m\\b\\.?)?(\\D.*)?");
    // A workbook keeps a time of day as one on its day zero, and 24:00 on the day after.
    private static final Pattern CLOCK = Pattern.compile("(?:1899-12-30t|1904-01-01t)?(\\d\\d?:\\d\\d.*)");
    private static final Pattern UNTIL = Pattern.compile(" (?:[-–]|to|bis) |/(?=\\d{4}-\\d\\d-)");
    private static final int FIRST_YEAR = 1905;
    private static final int MAX_CHARS = 100;

    /** Of a period such as {@code 01.01.2030 00:00 - 01.01.2030 01:00}, its start. */
    static Optional<WrittenDate> parse(String cell) {
        if (cell.length() > MAX_CHARS) {
            return Optional.empty();
        }
        String text = WEEKDAY.matcher(start(cell)).replaceFirst("");
        Order only = null;
        Matcher name = MONTH_NAME.matcher(text);
        if (name.find()) {
            int month = 0;
            while (!MONTHS.get(month).contains(name.group(1))) {
                month++;
            }
            only = name.start() == 0 ? Order.MONTH_DAY_YEAR : name.start() < 5 ? Order.DAY_MONTH_YEAR : null;
            text = name.replaceFirst(String.valueOf(month + 1));
        }
        Matcher date = YEARLESS.matcher(text);
        if (!date.matches()
                && !date.usePattern(PARTED).matches()
                && !date.usePattern(PACKED).matches()
                && !date.usePattern(MONTH).matches()) {
            return Optional.empty();
        }
        if (only == null && date.group(1).length() < 3 && text.charAt(date.end(1)) == '.') {
            only = Order.DAY_MONTH_YEAR;
        }
        int third = !date.group(3).isEmpty() ? Integer.parseInt(date.group(3)) : date.pattern() == MONTH ? 1 : NO_YEAR;
        WrittenDate day = new WrittenDate(
                Integer.parseInt(date.group(1)), Integer.parseInt(date.group(2)), third, only, TimeOfDay.MIDNIGHT);
        return (date.group(4).isEmpty()
                        ? Optional.of(day)
                        : timeOf(date.group(4)).map(day::at))
                .filter(written -> Arrays.stream(Order.values())
                        .anyMatch(order -> written.in(order).isPresent()));
    }

    /** The time in a cell that has no date. */
    static Optional<TimeOfDay> clock(String cell) {
        Matcher clock = CLOCK.matcher(start(cell).replace("1899-12-31t00:", "24:"));
        return clock.matches() ? timeOf(clock.group(1)) : Optional.empty();
    }

    WrittenDate at(TimeOfDay other) {
        return new WrittenDate(first, second, third, only, other);
    }

    /** Where the order makes no date, day and month change places. */
    Optional<LocalDate> in(Order order) {
        return switch (only == null ? order : only) {
            case YEAR_MONTH_DAY -> eitherWay(first, second, third);
            case YEAR_DAY_MONTH -> eitherWay(first, third, second);
            case DAY_MONTH_YEAR -> eitherWay(third, second, first);
            case MONTH_DAY_YEAR -> eitherWay(third, first, second);
        };
    }

    private static String start(String cell) {
        return UNTIL.split(cell.toLowerCase(Locale.ROOT).replace('\u00A0', ' ').replace('\u202F', ' '), 2)[0];
    }

    private static Optional<LocalDate> eitherWay(int writtenYear, int month, int day) {
        int year = writtenYear < 100 ? 2000 + writtenYear : writtenYear;
        return date(year, month, day).or(() -> date(year, day, month));
    }

    private static Optional<LocalDate> date(int year, int month, int day) {
        return year >= FIRST_YEAR
                        && year <= NO_YEAR
                        && month >= 1
                        && month <= 12
                        && YearMonth.of(year, month).isValidDay(day)
                ? Optional.of(LocalDate.of(year, month, day))
                : Optional.empty();
    }

    private static Optional<TimeOfDay> timeOf(String text) {
        Matcher time = TIME.matcher(text);
        if (!time.matches() || Integer.parseInt(time.group(1)) > 24) {
            return Optional.empty();
        }
        int hour = Integer.parseInt(time.group(1));
        if (time.group(4) != null) {
            hour = hour % 12 + (time.group(4).equals("p") ? 12 : 0);
        }
        // A spreadsheet that adds up hours drifts to 00:59:59.
        int minute = 60 * hour + number(time.group(2)) + number(time.group(3)) / 30;
        return Optional.of(new TimeOfDay(minute, time.group(5) == null ? "" : time.group(5)));
    }

    private static int number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
