package org.hyplan.scenario.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Station;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProfilesTest extends ReaderFixture {
    private static final String SOLAR = "plants=[{id: P, type: solar, max_solar_mw: 100}]";

    private void profile(int rows, IntToDoubleFunction value) {
        write(
                "p.csv",
                IntStream.range(0, rows)
                        .mapToObj(row -> row + "," + value.applyAsDouble(row))
                        .collect(Collectors.joining("\n", "step,value\n", "\n")));
    }

    private List<Series> sun(String time) {
        Plant plant =
                read(SOLAR, "profiles.solar=p.csv", "time=" + time).plants().get(0);
        return ((Plant.SolarElectrolysis) plant.source()).capacityFactors();
    }

    @ParameterizedTest
    @CsvSource({
        "days_per_step: 7, 52",
        "days_per_step: 1, 365",
        "hours_per_step: 1, 8760",
        "hours_per_step: 5, 1752",
        "days_per_step: 30.4, 12",
        "days_per_step: 28, 13"
    })
    void theYearlyTotalIsKeptOnAnyGrid(String time, int steps) {
        profile(8760, hour -> 1 + hour % 37);
        Scenario scenario = read("profiles.demand=p.csv", "time={" + time + "}");
        assertThat(scenario.time().steps()).isEqualTo(steps);
        assertThat(scenario.demandTPerYear()).isCloseTo(728, within(1e-8));
    }

    @Test
    void unevenStepsWeighTheShape() {
        // 100 days at x and 264 at 3x make 892 t.
        Station station = read(
                        "time.days_per_step=[100, 264]", "profiles.demand=[5, 15]", "stations.S.demand_t_per_year=892")
                .stations()
                .get(0);
        assertThat(station.demandTPerDay().toArray()).containsExactly(new double[] {1, 3}, within(1e-12));
    }

    @Test
    void dailyValuesAreAveragedOverSteps() {
        profile(365, day -> day < 7 ? day : 3);
        assertThat(read("profiles.demand=p.csv")
                        .stations()
                        .get(0)
                        .demandTPerDay()
                        .toArray())
                .containsOnly(new double[] {2}, within(1e-12));
    }

    @Test
    void onHourlyStepsThePeakIsThatOfADay() {
        profile(8760, hour -> hour % 24 == 8 ? 1 : 0);
        Station station = read("profiles.demand=p.csv", "time.hours_per_step=1", "stations.S.demand_t_per_year=730")
                .stations()
                .get(0);
        assertThat(station.demandTPerDay().get(8)).isCloseTo(48, within(1e-9));
        assertThat(station.peakTPerDay()).isCloseTo(2, within(1e-9));
    }

    @Test
    void eachStationMayHaveItsOwnShape() {
        List<Station> stations = read(
                        "time.days_per_step=182",
                        "profiles={demand: [1, 3], buses: [1, 0]}",
                        "stations=[{id: S, demand_t_per_day: 2}, {id: B, demand_t_per_day: 2, demand_profile: buses}]",
                        "roads.links=[{from: P, to: B, length_km: 1}]")
                .stations();
        assertThat(stations).extracting(Station::demandTPerDay).containsExactly(Series.of(1, 3), Series.of(4, 0));
    }

    @Test
    void aStepKeepsItsSolarHoursAndTheRestIsSaidToBeLeftOut() {
        profile(8784, hour -> hour / 20_000.0);
        assertThat(sun("{}").get(51)).isEqualTo(Series.of(168, hour -> (8568 + hour) / 20_000.0));
        assertThat(sun("{hours_per_step: 1}").get(8759)).isEqualTo(Series.of(8759 / 20_000.0));
        assertThat(warnings(SOLAR, "profiles.solar=p.csv"))
                .singleElement()
                .asString()
                .contains("first 8736", "last 48");
    }

    @Test
    void typicalDaysMayComeInOneColumn() {
        profile(96, row -> row / 200.0);
        assertThat(sun("{days_per_step: 91}").get(1)).isEqualTo(Series.of(24, hour -> (24 + hour) / 200.0));
    }

    @ParameterizedTest
    @ValueSource(ints = {52, 364})
    void coarseSolarHidesClipping(int rows) {
        profile(rows, row -> 0.15);
        assertThat(warnings(SOLAR, "profiles.solar=p.csv"))
                .singleElement()
                .asString()
                .contains("never clips");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 51, 53, 8759, 8761, 35_040})
    void otherCountsAreRefused(int rows) {
        profile(rows, row -> 1);
        assertThat(error("profiles.demand=p.csv")).contains(rows + " values do not fit");
    }

    @Test
    void aCountWithTwoReadingsNeedsItsResolution() {
        profile(360, row -> row < 24 ? 0 : 1);
        assertThat(error("profiles.demand=p.csv", "time.days_per_step=24")).contains("two ways");
        assertThat(read("profiles.demand={file: p.csv, resolution: daily}", "time.days_per_step=24")
                        .stations()
                        .get(0)
                        .demandTPerDay()
                        .get(0))
                .isZero();
    }

    @Test
    void unusableValuesAreRefused() {
        profile(8760, hour -> hour == 12 ? 81 : 0);
        assertThat(error(SOLAR, "profiles.solar=p.csv")).contains("p.csv, row 14", "81", "percentages");
        assertThat(error(SOLAR)).contains("no profile named solar");
        profile(52, week -> 0);
        assertThat(error("profiles.demand=p.csv")).contains("every value is 0");
        write("p.csv", "week,index\n1,1\n3,1\n2,1\n4,1\n");
        assertThat(error("profiles.demand=p.csv", "time.days_per_step=91")).contains("row 3", "week 3 follows 1");
        write("p.csv", "week,index\n1,1\n2,\n");
        assertThat(error("profiles.demand=p.csv", "time.days_per_step=182")).contains("row 3", "found nothing");
    }

    @Test
    void aBlankInALoneColumnDoesNotShiftTheYear() {
        write("p.csv", "index\n" + "1\n".repeat(100) + "\n" + "2\n".repeat(264));
        assertThat(error("profiles.demand=p.csv")).contains("row 102", "missing");
        write("p.csv", "index\n\n" + "1\n\n".repeat(364));
        assertThat(read("profiles.demand=p.csv").stations().get(0).peakTPerDay())
                .isCloseTo(2, within(1e-12));
    }

    @Test
    void aMisnamedProfileIsNotDroppedInSilence() {
        profile(52, week -> 1);
        assertThat(warnings("profiles.demnad=p.csv")).singleElement().asString().contains("no site uses");
    }
}
