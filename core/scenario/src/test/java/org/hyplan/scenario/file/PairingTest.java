package org.hyplan.scenario.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The solar file's value is the hour of the year on the load's standard time, over 10,000. */
class PairingTest extends SeriesFixture {
    private static final String[] BOTH = {SUN, "profiles.sun=pv.csv"};
    private static final double[] PAIRED = values(8760, hour -> hour / 1e4);

    private void localLoad(String zone) {
        file("load.csv", "time,mw", 8760, h -> in(zone, h).toOffsetDateTime() + "," + (h + 1));
    }

    private void utcSun(int year, int hoursAhead) {
        file(
                "pv.csv",
                "time (UTC),cf",
                8760,
                h -> NEW_YEAR.withYear(year).plusHours(h) + "," + Math.floorMod(h + hoursAhead, 8760) / 1e4);
    }

    @ParameterizedTest
    @CsvSource({"America/Denver, -7, 2023", "Europe/Rome, 1, 2019", "Asia/Tokyo, 9, 2023"})
    void offsetsAreHonouredAcrossYears(String zone, int hoursAhead, int year) {
        localLoad(zone);
        utcSun(year, hoursAhead);
        assertThat(sun(BOTH)).containsExactly(PAIRED, within(1e-9));
        assertThat(loadMw(BOTH)).containsExactly(values(8760, h -> h + 1), within(1e-6));
        assertThat(warnings(BOTH))
                .singleElement()
                .asString()
                .contains("pv.csv", "moved " + Math.abs(hoursAhead) + " h");
        assertThat(sun(SUN, "profiles.sun={file: pv.csv, order: rows}")[100])
                .isCloseTo((100 + hoursAhead) / 1e4, within(1e-9));
    }

    @Test
    void halfAnHourOfOffsetBlendsTwoHours() {
        localLoad("Asia/Kolkata");
        utcSun(2023, 0);
        assertThat(sun(BOTH)[100]).isCloseTo(94.5 / 1e4, within(1e-9));
    }

    @Test
    void aClockThatCannotBeKnownIsSaidAndAKeySettlesIt() {
        file("load.csv", "time,mw", 8760, h -> in("America/New_York", h).toLocalDateTime() + ",1");
        utcSun(2023, -5);
        assertThat(warnings(BOTH)).singleElement().asString().contains("load.csv", "cannot be known");
        assertThat(sun(SUN, BOTH[1], "profiles.load={file: load.csv, zone: America/New_York}"))
                .containsExactly(PAIRED, within(1e-9));
        assertThat(sun(SUN, BOTH[1], "time.zone=-05:00")).containsExactly(PAIRED, within(1e-9));
        assertThat(error(SUN, BOTH[1], "time.zone=Mars/Olympus")).contains("no time zone");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Europe/Berlin", "Europe/London", "America/Chicago", "Australia/Sydney"})
    void daylightSavingShowsInTheRowsOldestOrNewestFirst(String zone) {
        for (int last : new int[] {0, 8759}) {
            file(
                    "load.csv",
                    "time,mw",
                    8760,
                    i -> in(zone, Math.abs(last - i)).toLocalDateTime() + "," + (Math.abs(last - i) + 1));
            assertThat(loadMw()).containsExactly(values(8760, h -> h + 1), within(1e-6));
        }
    }

    @Test
    void hoursThatEndAtTheirStamp() {
        file("pv.csv", "time,cf", 8760, h -> NEW_YEAR.plusHours(h) + "," + h / 1e4);
        // By the old clock, as ERCOT has it, and by the new, as EIA has.
        file(
                "load.csv",
                "Date,Hour Ending,mw",
                8760,
                h -> at(in("America/Chicago", h), "MM/dd/yyyy") + ","
                        + (in("America/Chicago", h).getHour() + 1) + ":00,1");
        assertThat(warnings(BOTH)).isEmpty();
        file(
                "load.csv",
                "Local Time at End of Hour,mw",
                8760,
                h -> in("America/Chicago", h + 1).toLocalDateTime() + ",1");
        assertThat(warnings(BOTH)).isEmpty();
        file("load.csv", "time,mw", 8760, h -> NEW_YEAR.plusHours(h + 1) + "," + (h + 1));
        assertThat(warnings(BOTH)).anyMatch(each -> each.contains("stamps: end"));
        assertThat(loadMw(BOTH)[1]).isCloseTo(1, within(1e-6));
        assertThat(loadMw(SUN, BOTH[1], "profiles.load={file: load.csv, stamps: end}")[1])
                .isCloseTo(2, within(1e-6));
    }

    @Test
    void daysOfSummerAreOnTheSummersClock() {
        file("load.csv", "time,mw", 48, h -> NEW_YEAR.plusMonths(6).plusHours(h) + "," + (h + 1));
        file("pv.csv", "time,cf", 48, h -> NEW_YEAR.plusMonths(6).plusHours(h) + "Z," + (h + 2) % 48 / 100.0);
        String[] keys = {TWO_DAYS, "time.zone=Europe/Rome", SUN, BOTH[1]};
        assertThat(loadMw(keys)).containsExactly(values(48, h -> h + 1), within(1e-9));
        assertThat(sun(keys)).containsExactly(values(48, h -> h / 100.0), within(1e-9));
    }

    @Test
    void ofTwoClocksWithoutAZoneTheLocalOneCounts() {
        file("load.csv", "time,mw", 48, h -> NEW_YEAR.plusHours(h) + ",1");
        file(
                "pv.csv",
                "time,local_time,cf",
                48,
                h -> NEW_YEAR.plusHours(h) + "," + NEW_YEAR.plusHours(h + 9) + "," + (h + 9) % 48 / 100.0);
        assertThat(sun(TWO_DAYS, SUN, BOTH[1])).containsExactly(values(48, h -> h / 100.0), within(1e-9));
    }

    @Test
    void aYearFromJulyIsTurnedToJanuary() {
        localLoad("UTC");
        file("pv.csv", "time,cf", 8760, h -> NEW_YEAR.minusMonths(6).plusHours(h) + "Z," + (h + 181 * 24) % 8760 / 1e4);
        assertThat(sun(BOTH)).containsExactly(PAIRED, within(1e-9));
    }

    @Test
    void leapDaysDoNotMoveTheRestOfTheYear() {
        localLoad("UTC");
        IntFunction<String> row = h -> NEW_YEAR.withYear(2020).plusHours(h) + "Z," + (h < 59 * 24 ? h : h - 24) / 1e4;
        file("pv.csv", "time,cf", 8784, row);
        assertThat(sun(BOTH)).containsExactly(PAIRED, within(1e-9));
        file("pv.csv", "time,cf", 8784, h -> h / 24 == 59 ? "" : row.apply(h));
        assertThat(sun(BOTH)).containsExactly(PAIRED, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 10, 15, 30})
    void shortStepsAreAveraged(int minutes) {
        int each = 60 / minutes;
        file(
                "load.csv",
                "time,mw",
                48 * each,
                i -> NEW_YEAR.plusMinutes((long) minutes * (i + 1)) + ","
                        + (i / each + 1) * (i % each == 0 ? each : 0));
        assertThat(loadMw(TWO_DAYS)).containsExactly(values(48, h -> h + 1), within(1e-9));
    }

    @Test
    void aGapIsNamedAndFilledOnlyOnRequest() {
        file("load.csv", "time,mw", 48, h -> h == 30 ? "" : NEW_YEAR.plusHours(h) + "," + (h == 31 ? "n/e" : h + 1));
        assertThat(error(TWO_DAYS))
                .contains("row 32", "2023-01-02T07:00 follows 2023-01-02T05:00", "2 of 48", "fill_gaps");
        Map.of("linear", 31.0, "previous_day", 7.0, "zero", 0.0)
                .forEach((how, mw) -> assertThat(
                                loadMw(TWO_DAYS, "profiles.load={file: load.csv, fill_gaps: " + how + "}")[30])
                        .isCloseTo(mw, within(1e-9)));
    }

    @Test
    void aNoonThatDoesNotFitTheLongitudeIsDoubted() {
        localLoad("UTC");
        file("pv.csv", "time,cf", 8760, h -> NEW_YEAR.plusHours(h) + "Z," + (h % 24 == 11 || h % 24 == 12 ? 0.8 : 0));
        assertThat(warnings(SUN, BOTH[1], "nodes=[{id: A, power_profile: load, lon: 5, lat: 45}]"))
                .isEmpty();
        assertThat(warnings(SUN, BOTH[1], "nodes=[{id: A, power_profile: load, lon: -105, lat: 40}]"))
                .singleElement()
                .asString()
                .contains("highest at 12:00 UTC", "19:00");
    }
}
