package org.hyplan.scenario.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Locale;
import org.hyplan.scenario.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files of the shapes that the publishers give. Each solar file has 0.5 at 09:00, in UTC where it names a zone. */
class DownloadsTest extends SeriesFixture {
    private static final double[] RISING = values(8760, hour -> 1000 + hour);

    private static int watts(int hour, int peak) {
        return hour % 24 == 9 ? peak / 2 : 0;
    }

    private void assertSunAtNine(String profile) {
        file("load.csv", "time,mw", 48, h -> NEW_YEAR.plusHours(h) + "Z,1");
        assertThat(sun(TWO_DAYS, SUN, "profiles.sun=" + profile))
                .containsExactly(values(48, h -> h % 24 == 9 ? 0.5 : 0), within(1e-12));
    }

    @Test
    void renewablesNinja() {
        file(
                "pv.csv",
                """
                # A simulator (point) - 40.0, 3.0
                # Units: time in UTC, local_time in Europe/Madrid, electricity in kW
                # {"units": {"time": "UTC", "electricity": "kW"}, "params": {"lat": "40.0", "capacity": "250", "tilt": "35"}}
                time,local_time,electricity,temperature""",
                48,
                h -> NEW_YEAR.plusHours(h) + "," + NEW_YEAR.plusHours(h + 1) + "," + watts(h, 250) + ",9.5");
        assertSunAtNine("pv.csv");
    }

    @Test
    void pvgisHoursOfSeveralYears() {
        file(
                "pv.csv",
                "Latitude (decimal degrees):\t41.000\n\nNominal power of the PV system (c-Si) (kWp):\t4.0\ntime,P,G(i),H_sun,Int",
                8760 + 48,
                h -> at(NEW_YEAR.minusYears(1).plusHours(h), "yyyyMMdd:HH'10'") + "," + (h < 8760 ? 7 : watts(h, 4000))
                        + ",1.5,0.0,0.0",
                "\nP: PV system power (W)\nG(i): On the plane (of the array) (W/m2)\n\nA service, 2001-2030\n");
        assertSunAtNine("{file: pv.csv, year: 2023}");
        assertThat(error(TWO_DAYS, SUN, "profiles.sun=pv.csv")).contains("2022-01-01 to 2023-01-02", "year: 2022");
        assertThat(error(TWO_DAYS, SUN, "profiles.sun={file: pv.csv, year: 2019}"))
                .contains("no row lies in 2019");
    }

    @Test
    void pvgisTypicalYear() {
        file(
                "pv.csv",
                "Latitude (decimal degrees): 41.000\nmonth,year\n1,2006\n2,2016\ntime(UTC),T2m,G(h),Gb(n)",
                48,
                h -> at(NEW_YEAR.withYear(2006).plusHours(h), "yyyyMMdd:HHmm") + ",9.5," + watts(h, 1000) + ",3.0");
        assertSunAtNine("pv.csv");
        assertThat(warnings(TWO_DAYS, SUN, "profiles.sun=pv.csv"))
                .anyMatch(each -> each.contains("G(h) is irradiance"));
    }

    @Test
    void nsrdbInHalfHours() {
        file(
                "pv.csv",
                "Source,Location ID,Latitude,Longitude,Time Zone,Local Time Zone,GHI Units\nNSRDB,1,40.1,-50.2,-3,-3,w/m2\nYear,Month,Day,Hour,Minute,DNI,GHI,,",
                96,
                i -> at(NEW_YEAR.plusMinutes(30L * i), "yyyy,M,d,H,m") + ",1,"
                        + (i / 2 % 24 == 6 ? 400 + 200 * (i % 2) : 0) + ",,");
        file("load.csv", "time,mw", 48, h -> NEW_YEAR.plusHours(h) + "Z,1");
        assertThat(sun(TWO_DAYS, SUN, "profiles.sun=pv.csv", "time.zone=UTC"))
                .containsExactly(values(48, h -> h % 24 == 9 ? 0.5 : 0), within(1e-12));
    }

    @Test
    void openMeteoKeepsOneOffset() {
        file(
                "pv.csv",
                "latitude,longitude,utc_offset_seconds,timezone\n48.1,11.6,7200,Europe/Berlin\n\ntime,wind_speed_10m (km/h),shortwave_radiation_instant (W/m²)",
                48,
                h -> NEW_YEAR.plusHours(h + 2) + ",3.5," + watts(h, 1000));
        assertSunAtNine("pv.csv");
        assertThat(error(TWO_DAYS, SUN, "profiles.sun={file: pv.csv, column: wind_speed_10m}"))
                .contains("km/h cannot be read as capacity factors");
    }

    @Test
    void pvWatts() {
        file(
                "pv.csv",
                "\"Hourly data\"\n\"DC System Size (kW):\",\"4\"\n\"\",\"Jan\",\"0\"\n\n\"Month\",\"Day\",\"Hour\",\"DC Array Output (W)\",\"AC System Output (W)\"",
                48,
                h -> at(NEW_YEAR.plusHours(h), "M,d,H") + ",7," + watts(h, 4000),
                "\"Totals\",\"\",\"\",\"336\",\"4000\"\n");
        assertSunAtNine("pv.csv");
    }

    @Test
    void entsoeWhenTheMarketMovesToQuarterHours() {
        int hourly = 273 * 24 - 1;
        file(
                "load.csv",
                "\"MTU (CET/CEST)\",\"Area\",\"Actual Total Load (MW)\",\"Day-ahead Total Load Forecast (MW)\"",
                hourly + 4 * (8760 - hourly),
                i -> {
                    int hour = i < hourly ? i : hourly + (i - hourly) / 4;
                    ZonedDateTime start =
                            in("Europe/Berlin", hour).plusMinutes(i < hourly ? 0 : 15L * ((i - hourly) % 4));
                    String form = start.getMonthValue() == 10 && start.getDayOfMonth() == 29
                            ? "dd/MM/yyyy HH:mm:ss (z)"
                            : "dd/MM/yyyy HH:mm:ss";
                    return at(start, form) + " - " + at(start.plusMinutes(i < hourly ? 60 : 15), form) + ",BZN|XX,"
                            + (1000 + hour) + ",1";
                });
        assertThat(loadMw()).containsExactly(RISING, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Datum von;Datum bis;Netzlast [MWh] Originalauflösungen;Rest [MWh] Originalauflösungen|dd.MM.yyyy HH:mm|de",
                "Start date;End date;grid load [MWh] Original resolutions;Rest [MWh] Original resolutions|MMM d, yyyy h:mm a|en"
            })
    void smardGivesTheEnergyOfEachQuarterHour(String header, String form, String language) {
        file("load.csv", header, 4 * 8760, i -> {
            ZonedDateTime start = in("Europe/Berlin", 0).plusMinutes(15L * i);
            return at(start, form) + ";" + at(start.plusMinutes(15), form) + ";"
                    + String.format(Locale.forLanguageTag(language), "%,.2f;-", (1000 + i / 4) / 4.0);
        });
        assertThat(loadMw()).containsExactly(RISING, within(1e-9));
    }

    @Test
    void eiaMarksTheEndOfEachHour() {
        file(
                "load.csv",
                "\"BA Code\",\"Timestamp (Hour Ending)\",\"Demand (MWh)\",\"Percent Change from Prior Hour\"",
                8760,
                h -> "XX,\""
                        + at(in("America/Chicago", h + 1), "M/d/yyyy h a z")
                                .replace("AM", "a.m.")
                                .replace("PM", "p.m.") + "\"," + (1000 + h) + ",+3%");
        assertThat(loadMw("time.zone=America/Chicago")).containsExactly(RISING, within(1e-9));
    }

    @Test
    void eiaListsSeveralAreas() {
        file(
                "load.csv",
                "Balancing Authority,Data Date,Hour Number,Local Time at End of Hour,UTC Time at End of Hour,Demand (MW)",
                96,
                i -> {
                    ZonedDateTime end = in("America/Denver", i % 48 + 1);
                    return (i < 48 ? "AAA," : "BBB,") + at(end.minusHours(1), "MM/dd/yyyy") + "," + (i % 24 + 1) + ","
                            + at(end, "MM/dd/yyyy h:mm:ss a") + ","
                            + at(end.withZoneSameInstant(ZoneOffset.UTC), "MM/dd/yyyy h:mm:ss a") + ",\"1," + (100 + i)
                            + "\"";
                });
        assertThat(loadMw(
                        TWO_DAYS,
                        "time.zone=America/Denver",
                        "profiles.load={file: load.csv, filter: {Balancing Authority: BBB}}"))
                .containsExactly(values(48, h -> 1148 + h));
        assertThat(error(TWO_DAYS)).contains("filter: {\"Balancing Authority\": \"AAA\"}", "AAA, BBB");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Load [kW]|0.002",
                "load_kw|0.002",
                "Load (GW)|2000",
                "Last in kWh|0.002",
                "LoadMW|2",
                "Power (W)|0.000002",
                "zone_w|2",
                "kW load|0.002",
                "Load/kW|0.002",
                "Load (kW avg.)|0.002"
            })
    void aLoadIsConverted(String header, double mw) {
        file("load.csv", "time," + header, 48, h -> NEW_YEAR.plusHours(h) + ",2");
        assertThat(loadMw(TWO_DAYS)).containsOnly(mw);
        assertThat(loadMw(TWO_DAYS, "profiles.load={file: load.csv, scale: 3}")).containsOnly(6);
        assertThat(loadMw(TWO_DAYS, "profiles.load={file: load.csv, unit: GW}")).containsOnly(2000);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Preis [ct/kWh]|20",
                "price_eur_per_kwh|2000",
                "Price (p/kWh)|20",
                "€/MWh|2",
                "Pris (kr./kWh)|2000",
                "Tariff in R/kWh|2000",
                "Gas (EUR/GJ)|7.2"
            })
    void aPriceIsConverted(String header, double perMwh) {
        file("load.csv", "load," + header, 48, h -> "1,2");
        Series price = load(TWO_DAYS, PRICE, "profiles.spot={file: load.csv, column: \"" + header + "\"}")
                .scenario()
                .system()
                .units()
                .get(0)
                .costs()
                .get(0)
                .perAmount();
        assertThat(price.toArray()).containsOnly(perMwh);
    }

    @Test
    void unitsThatCannotBeRightAreRefusedOrDoubted() {
        file("load.csv", "time,Price [USD/MWh],Load [kW]", 48, h -> NEW_YEAR.plusHours(h) + ",2,3");
        assertThat(error(TWO_DAYS, "profiles.load={file: load.csv, column: price}"))
                .contains("USD/MWh cannot be read as MW");
        assertThat(error(TWO_DAYS, PRICE, "profiles.spot={file: load.csv, column: load}"))
                .contains("kW cannot be read as prices");
        assertThat(warnings(TWO_DAYS, PRICE, "profiles.spot={file: load.csv, column: price}"))
                .anyMatch(each -> each.contains("is in USD"));
        assertThat(warnings(TWO_DAYS, "profiles.load={file: load.csv, scale: 1.1}"))
                .singleElement()
                .asString()
                .contains("scale: 0.0011");
    }

    @Test
    void aRowOfUnitsCountsAndARowOfTotalsDoesNot() {
        file("load.csv", "hour;load\nh;kW", 48, h -> h + ";500", "Total;24000\n");
        assertThat(loadMw(TWO_DAYS)).hasSize(48).containsOnly(0.5);
    }

    @Test
    void weeksAndMonthsServeFinerSteps() {
        file("load.csv", "week,load", 52, week -> (week + 1) + "," + (week + 1));
        assertThat(loadMw()).containsExactly(values(8760, h -> Math.min(52, h / 168 + 1)), within(1e-6));
        file("load.csv", "month,Load [MWh]", 12, month -> at(NEW_YEAR.plusMonths(month), "yyyy-MM") + ",7440");
        double[] mw = loadMw();
        assertThat(new double[] {mw[743], mw[744], mw[8759]})
                .containsExactly(new double[] {10, 7440.0 / 672, 10}, within(1e-6));
    }
}
