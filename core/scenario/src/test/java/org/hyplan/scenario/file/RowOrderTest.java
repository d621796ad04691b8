package org.hyplan.scenario.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The default 52 weeks take 364 days, or 8,736 hours. The header is row 1. */
class RowOrderTest extends ReaderFixture {
    private static final String USE = "profiles.demand={file: d.csv, column: load}";
    private static final LocalDateTime START = LocalDateTime.of(2019, 1, 1, 0, 0);
    private static final int HOURS = 8736;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "yyyy-MM-dd'T'HH:mm:ss'Z'",
                "yyyyMMdd:HHmm",
                "yyyyMMddHH",
                "yyyy/M/d H:mm",
                "dd/MM/yyyy HH:mm",
                "dd.MM.yy HH:mm",
                "M/d/yyyy h:mm:ss a",
                "dd-MMM-yyyy HH:mm",
                "MMMM d, yyyy h a",
                "dd/MM/yyyy;HH:mm",
                "yyyy-MM-dd;'1899-12-30T'HH:mm"
            })
    void everyFormOfDateShowsRowsOutOfOrderAndGaps(String form) {
        String header = form.contains(";") ? "when;clock" : "when";
        List<String> rows = rows(HOURS, hour -> show(START.plusHours(hour), form));
        file(header, rows);
        assertThat(warnings(USE)).isEmpty();

        Collections.swap(rows, 1000, 1001);
        file(header, rows);
        assertThat(error(USE)).contains("d.csv, row 1003", "is earlier");

        file(header, rows(HOURS, hour -> show(START.plusHours(hour < 1000 ? hour : hour + 24), form)));
        assertThat(error(USE)).contains("row 1002", "gap of 24 h");
    }

    @ParameterizedTest
    @ValueSource(strings = {"dd/MM/yyyy", "dd.MM.yy", "M/d/yyyy", "MMM dd yyyy"})
    void datesSortedAsTextAreRefused(String form) {
        List<String> rows = rows(364, day -> show(START.plusDays(day), form));
        Collections.sort(rows);
        file("date", rows);
        assertThat(error(USE)).contains("sort them");
    }

    @Test
    void monthsOutOfOrderAreRefused() {
        List<String> rows = rows(12, month -> show(START.plusMonths(month), "yyyy-MM-dd"));
        file("date", rows);
        assertThat(warnings(USE, "time.days_per_step=30")).isEmpty();
        Collections.swap(rows, 3, 7);
        file("date", rows);
        assertThat(error(USE, "time.days_per_step=30")).contains("row 6", "2019-05-01 follows 2019-08-01");
    }

    @Test
    void aTypicalYearMayTakeEachMonthFromAnotherYear() {
        file("time", rows(HOURS, hour -> {
            LocalDateTime time = START.plusHours(hour);
            return show(time.withYear(time.getMonthValue() % 2 == 0 ? 2007 : 2015), "yyyyMMdd:HHmm");
        }));
        assertThat(warnings(USE)).isEmpty();
    }

    @Test
    void datesWithDayAndMonthSwappedAreOnlyDoubted() {
        file("time", rows(364, day -> {
            LocalDateTime time = START.plusDays(day);
            return show(time, time.getDayOfMonth() <= 12 ? "yyyy-dd-MM" : "yyyy-MM-dd");
        }));
        assertThat(warnings(USE)).singleElement().asString().contains("day and month swapped");
    }

    @Test
    void quarterHoursDoNotPassForAYearOfHours() {
        file("time", rows(HOURS, i -> START.plusMinutes(15L * i).toString()));
        assertThat(error(USE)).contains("2184 values do not fit");
    }

    @Test
    void aDateWithoutATimeShowsALostHour() {
        file("date", rows(HOURS, hour -> show(START.plusHours(hour), "dd/MM/yyyy")));
        assertThat(warnings(USE)).isEmpty();
        file("date", rows(HOURS, hour -> show(START.plusHours(hour < 30 ? hour : hour + 1), "dd/MM/yyyy")));
        assertThat(warnings(USE)).singleElement().asString().contains("02/01/2019 has 23 rows");
    }

    @Test
    void aTableStackedByHourOrByDayIsRefused() {
        file("day;hour", rows(HOURS, i -> (i / 24 + 1) + ";" + i % 24));
        assertThat(warnings(USE)).isEmpty();
        file("day;hour", rows(HOURS, i -> (i % 364 + 1) + ";" + i / 364));
        assertThat(error(USE)).contains("row 4", "hour 0 follows 0 again");
        file("date;time", rows(HOURS, i -> show(START.plusDays(i % 364).plusHours(i / 364), "dd/MM/yyyy;HH:mm")));
        assertThat(error(USE)).contains("row 366", "is earlier");
        file("month;day", rows(360, i -> (i % 12 + 1) + ";" + (i / 12 + 1)));
        assertThat(error(USE, "time.days_per_step=30")).contains("month 1 follows 12 again");
    }

    @Test
    void aCounterMayMoveByTheLengthOfAStep() {
        file("time", rows(HOURS / 6, step -> step % 4 * 6 + ":00"));
        assertThat(warnings(USE, "time={hours_per_step: 6, steps: 1456}")).isEmpty();

        file("day", rows(52, week -> String.valueOf(7 * week + 1)));
        assertThat(warnings(USE)).isEmpty();
        file("day", rows(52, week -> String.valueOf(7 * (week < 9 ? week : week + 1) + 1)));
        assertThat(error(USE)).contains("row 11", "day 71 follows 57");
    }

    @Test
    void dailyRowsMayAllHaveTheSameHour() {
        file("day;hour", rows(364, day -> (day + 1) + ";12"));
        assertThat(warnings(USE)).isEmpty();
    }

    @Test
    void aCounterThatStartsInSummerIsDoubted() {
        file("month", rows(12, i -> String.valueOf((i + 6) % 12 + 1)));
        assertThat(warnings(USE, "time.days_per_step=30"))
                .singleElement()
                .asString()
                .contains("starts in month 7");
    }

    @Test
    void timesThatCannotBeCheckedSaySo() {
        List<String> rows = rows(364, day -> String.valueOf(START.plusDays(day).toEpochSecond(ZoneOffset.UTC)));
        file("time_utc", rows);
        assertThat(warnings(USE)).isEmpty();
        Collections.swap(rows, 5, 6);
        file("time_utc", rows);
        assertThat(error(USE)).contains("row 8", "is earlier");

        file("date", rows(364, day -> day == 9 ? "n/a" : show(START.plusDays(day), "yyyy-MM-dd")));
        assertThat(warnings(USE)).singleElement().asString().contains("row 11", "\"n/a\" is no date");
    }

    @Test
    void daysPickedFromAnUndatedYearWithALostHourAreDoubted() {
        write("scenario.yaml", """
                version: 1
                time: {sample_days: [200]}
                nodes: [{id: A, demand_t_per_day: 1}]
                units: [{id: supply, node: A, makes: hydrogen, price_per_kg: 3}]
                """);
        write("d.csv", "load\n" + "1\n".repeat(8760));
        assertThat(warnings(USE)).noneMatch(warning -> warning.contains("whole days"));
        write("d.csv", "load\n" + "1\n".repeat(8759));
        assertThat(warnings(USE)).anyMatch(warning -> warning.contains("8759 hours make no whole days"));
    }

    private static String show(LocalDateTime time, String form) {
        return DateTimeFormatter.ofPattern(form, Locale.US).format(time);
    }

    private static List<String> rows(int count, IntFunction<String> row) {
        return new ArrayList<>(IntStream.range(0, count).mapToObj(row).toList());
    }

    private void file(String header, List<String> rows) {
        write("d.csv", rows.stream().collect(Collectors.joining(";1\n", header + ";load\n", ";1\n")));
    }
}
