package org.hyplan.scenario.file;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A date's three numbers as a cell has them. Only its whole column can show which is the day, month and year. */
record WrittenDate(int first, int second, int third, int minuteOfDay) {
    enum Order {
        YEAR_MONTH_DAY,
        DAY_MONTH_YEAR,
        MONTH_DAY_YEAR,
        /** No one means this, but a tool that guesses the form of each date leaves it in the days up to the 12th. */
        YEAR_DAY_MONTH
    }

    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final Pattern MONTH_NAME = Pattern.compile("(" + String.join("|", MONTHS) + ")[a-z]*");
    private static final Pattern PARTED =
            Pattern.compile("(\\d{1,4})[-/., ]{1,2}(\\d\\d?)[-/., ]{1,2}(\\d{1,4})(?!\\d)[ t:,_]*(.*)");
    private static final Pattern PACKED = Pattern.compile("((?:19|2[01])\\d\\d)(\\d\\d)(\\d\\d)[ t:_]*(.*)");
    private static final Pattern TIME = Pattern.compile("(\\d\\d?)(?:[:.h]?(\\d\\d))?[\\d:. ]*+(?:([ap])\\.?m\\b)?.*");
    // A workbook keeps a time of day as one on its day zero.
    private static final Pattern CLOCK = Pattern.compile("(?:1899-12-30t|1904-01-01t)?(\\d\\d?:\\d\\d.*)");
    private static final int FIRST_YEAR = 1905;

    static Optional<WrittenDate> parse(String cell) {
        String text = MONTH_NAME
                .matcher(cell.toLowerCase(Locale.ROOT))
                .replaceFirst(name -> String.valueOf(MONTHS.indexOf(name.group(1)) + 1));
        Matcher date = PARTED.matcher(text);
        if (!date.matches() && !date.usePattern(PACKED).matches()) {
            return Optional.empty();
        }
        OptionalInt minute = date.group(4).isEmpty() ? OptionalInt.of(0) : minuteOf(date.group(4));
        return minute.isEmpty()
                ? Optional.empty()
                : Optional.of(new WrittenDate(
                        Integer.parseInt(date.group(1)),
                        Integer.parseInt(date.group(2)),
                        Integer.parseInt(date.group(3)),
                        minute.getAsInt()));
    }

    /** The minute of the day in a cell that has a time and no date. */
    static OptionalInt clock(String cell) {
        Matcher clock = CLOCK.matcher(cell.toLowerCase(Locale.ROOT));
        return clock.matches() ? minuteOf(clock.group(1)) : OptionalInt.empty();
    }

    WrittenDate at(int minute) {
        return new WrittenDate(first, second, third, minute);
    }

    boolean isDate() {
        return in(Order.YEAR_MONTH_DAY).isPresent() || in(Order.DAY_MONTH_YEAR).isPresent();
    }

    /** Where the order makes no date, day and month change places. */
    Optional<LocalDateTime> in(Order order) {
        return switch (order) {
            case YEAR_MONTH_DAY -> eitherWay(first, second, third);
            case YEAR_DAY_MONTH -> eitherWay(first, third, second);
            case DAY_MONTH_YEAR -> eitherWay(third, second, first);
            case MONTH_DAY_YEAR -> eitherWay(third, first, second);
        };
    }

    private Optional<LocalDateTime> eitherWay(int writtenYear, int month, int day) {
        int year = writtenYear < 100 ? 2000 + writtenYear : writtenYear;
        return date(year, month, day)
                .or(() -> date(year, day, month))
                .map(date -> date.atStartOfDay().plusMinutes(minuteOfDay));
    }

    private static Optional<LocalDate> date(int year, int month, int day) {
        return year >= FIRST_YEAR
                        && month >= 1
                        && month <= 12
                        && YearMonth.of(year, month).isValidDay(day)
                ? Optional.of(LocalDate.of(year, month, day))
                : Optional.empty();
    }

    private static OptionalInt minuteOf(String text) {
        Matcher time = TIME.matcher(text);
        if (!time.matches()) {
            return OptionalInt.empty();
        }
        int hour = Integer.parseInt(time.group(1));
        if (time.group(3) != null) {
            hour = hour % 12 + (time.group(3).equals("p") ? 12 : 0);
        }
        return OptionalInt.of(60 * hour + (time.group(2) == null ? 0 : Integer.parseInt(time.group(2))));
    }
}
