package org.hyplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Month;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyplan.api.CleanHydrogen;
import org.hyplan.api.Result;
import org.hyplan.api.Study;
import org.hyplan.compiler.Compiler;
import org.hyplan.input.InputException;
import org.hyplan.plan.Plan;
import org.hyplan.plan.Status;
import org.hyplan.plan.verify.Audited;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rules for clean hydrogen, against optima that are worked out by hand. */
class CleanHydrogenTest {
    /**
     * The wind blows every other hour, and 50 MW must be turned into hydrogen on average. A MW of wind costs 200,000 a year
     * and yields power worth 175,200. Without a rule, 50 MW of electrolyser run on the grid: 3 + 17.52 million. A yearly match
     * adds 100 MW of wind, or 2.48 million. Matching more than half by the hour also needs a larger electrolyser and a tank,
     * up to 3.1 million for all.
     */
    private static final String WINDY_HOURS = """
            version: 2
            discount_rate: 0
            carbon_price_per_t: 0
            time: {hours_per_step: 1, steps: 2, repeats: 4380}
            nodes: [{id: n, demand_t_per_day: 24}]
            unit_types:
              wind: {makes: power, annuity_per_kw: 200}
            units:
              - {id: farm, type: wind, node: n, availability: [1, 0]}
              - {id: cell, node: n, makes: hydrogen, kwh_per_kg: 50, annuity_per_kw: 60, clean: true}
              - {id: purchase, node: n, makes: power, price_per_mwh: 40, co2_t_per_mwh: 0.4, existing_mw: 500}
              - {id: sale, node: n, takes: power, price_per_mwh: 39.99999, existing_mw: 500}
            stores: [{id: tank, node: n, holds: hydrogen, annuity_per_kg: 100}]
            """;

    private static final String SUN = "[" + "0,".repeat(12) + "1,".repeat(11) + "1]";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {matching: year}                                                | 23.00   | 1      | 0
            {matching: hour}                                                | 26.10   | 1      | 0
            {matching: hour, min_matched_share: 0.75}                       | 23.93   | 0.75   | 5
            {max_co2_kg_per_kg: 5}                                          | 23.93   | 0.75   | 5
            {max_co2_kg_per_kg: 6, other_co2_kg_per_kg: 1}                  | 23.93   | 0.75   | 6
            {max_co2_kg_per_kg: 2.5, unmatched_co2_t_per_mwh: 0.2}          | 23.93   | 0.75   | 2.5
            {max_co2_kg_per_kg: 5, co2_window: hour}                        | 25.48   | 0.75   | 5
            {credit_per_kg: 0.5}                                            | 19.57   | 0.5    | 10
            {credit_per_kg: 1}                                              | 17.34   | 1      | 0
            {credit_per_kg: 1, credit_years: 10}                            | 19.57   | 0.5    | 10
            {preset: rfnbo, year: 2029}                                     | 23.00   | 1      | 0
            {preset: rfnbo, year: 2030}                                     | 26.10   | 1      | 0
            {preset: rfnbo, year: 2028, hourly_from: 2028}                  | 26.10   | 1      | 0
            {preset: 45v, year: 2029}                                       | 9.8042  | 0.9775 | 0.45
            {preset: 45v, year: 2030}                                       | 12.7647 | 0.9775 | 0.45
            {preset: 45v, year: 2029, max_co2_kg_per_kg: 4}                 | 19.876  | 0.8    | 4
            """)
    void anEnergySystemPaysForItsRule(String rule, double millions, double matchedShare, double ruleCo2)
            throws IOException {
        CleanHydrogen year = costs(system("clean_hydrogen=" + rule), millions)
                .cleanHydrogen()
                .get(0);
        assertThat(List.of(year.plants().get(0), year.stations().get(0))).allSatisfy(place -> {
            assertThat(place.matchedShare()).isCloseTo(matchedShare, within(1e-6));
            assertThat(place.ruleCo2KgPerKg()).isCloseTo(ruleCo2, within(1e-5));
        });
    }

    @Test
    void aYearlyMatchHidesWhatIsEmittedInTheCalmHours() throws IOException {
        Result result = costs(system("clean_hydrogen.matching=year"), 23);
        assertThat(result.cleanHydrogen().get(0).stations().get(0).co2KgPerKg()).isCloseTo(10, within(1e-6));
    }

    /** 50 MWh of battery are cheaper than a second electrolyser. */
    @Test
    void aBatteryMovesMatchedPower() throws IOException {
        String battery = "stores=[{id: battery, node: n, holds: power, annuity_per_kwh: 10}]";
        costs(system(battery, "clean_hydrogen.matching=hour"), 23.5);
        assertThat(solve(system(battery, "clean_hydrogen={matching: hour, renewables: [wind]}"), Method.FAST)
                        .status())
                .isEqualTo(Status.INFEASIBLE);
    }

    /** All is made in the cheap hour, and all the wind is sold in the dear one. */
    @Test
    void cheapHoursNeedOnlyAYearlyMatch() throws IOException {
        costs(
                system(
                        "units.purchase.price_per_mwh=[40, 10]",
                        "units.sale.price_per_mwh=[40, 9]",
                        "clean_hydrogen={matching: hour, cheap_below_per_mwh: 20}"),
                20 + 6.1 + 4.38 - 17.52);
    }

    @Test
    void underARuleOnlyMatchedHydrogenIsClean() throws IOException {
        costs(system("policy.min_clean_share=0.75"), 20.52);
        costs(system("policy.min_clean_share=0.75", "clean_hydrogen={matching: hour, min_matched_share: 0}"), 23.93);
    }

    /** December has half the wind, so a monthly match needs 200 MW. Each yields 4,194 MWh a year. */
    @Test
    void eachMonthStandsAlone() throws IOException {
        String halves = Stream.of(Month.values())
                .map(month -> month.length(false) / 2.0 + "," + month.length(false) / 2.0)
                .collect(Collectors.joining(","));
        String time = "time={days_per_step: [" + halves + "]}";
        String wind = "units.farm.availability=[" + "1,0,".repeat(11) + "0.5,0]";
        costs(system(time, wind, "clean_hydrogen.matching=month"), 3 + 40 + 40 * (438_000 - 200 * 4194) / 1e6);
        costs(system(time, wind, "clean_hydrogen.matching=year"), 3 + 0.2 * 438_000 / 4194);
    }

    /** Five years are matched by the month and earn the credit. The next five reach the switch to hours. */
    @Test
    void aRolloutFollowsTheDates() throws IOException {
        costs(
                system(
                        "rollout={years: [2022, 2027]}",
                        "clean_hydrogen={preset: rfnbo, credit_per_kg: 1, credit_years: 6}"),
                (23 + 26.1) / 2 - 0.6 * 8.76);
    }

    /** The design must serve the future that asks for all, so the other can claim its credit on all too. */
    @Test
    void futuresMayDifferInTheirRule() throws IOException {
        costs(
                system(
                        "clean_hydrogen={matching: hour, min_matched_share: 0.5, credit_per_kg: 0}",
                        "futures={strict: {set: {clean_hydrogen.min_matched_share: 1}}, paid: {set: {clean_hydrogen.credit_per_kg: 1}}}"),
                26.1 - 8.76 / 2);
        assertThatThrownBy(() -> system(
                        "clean_hydrogen.matching=hour", "futures={a: {}, b: {set: {clean_hydrogen.matching: year}}}"))
                .hasMessageContaining("clean_hydrogen.matching: this is the same in all futures");
    }

    /** 576 MWh a day cost 40 from the grid and 50 from the farm. The electrolyser doubles if it may run only by day. */
    @ParameterizedTest
    @CsvSource({"year, 12.768", "hour, 15.168"})
    void aPlantMatchesItsOwnFarmHourByHourInsideLongSteps(String window, double millions) throws IOException {
        CleanHydrogen year = costs(plant("clean_hydrogen.matching=" + window).study(), millions)
                .cleanHydrogen()
                .get(0);
        assertThat(year.stations().get(0).matchedShare()).isCloseTo(1, within(1e-6));
        assertThat(year.stations().get(0).co2KgPerKg())
                .isCloseTo(window.equals("year") ? 0.5 * 48 * 0.25 : 0, within(1e-6));
    }

    /** The farm's plant can have no electrolyser, so the other one needs its zone. */
    @Test
    void aZoneLetsOnePlantCountAnothersFarm() throws IOException {
        Tiny two = plant(
                "plants=[{id: p, type: electrolyser}, {id: farm, type: solar, max_solar_mw: 1000, max_electrolyser_mw: 0}]",
                "roads={links: [{from: p, to: s, length_km: 50}, {from: farm, to: s, length_km: 50}]}",
                "clean_hydrogen.matching=year");
        assertThat(two.study().warnings().toString()).contains("cannot run: p.");
        assertThat(solve(two.study(), Method.FAST).status()).isEqualTo(Status.INFEASIBLE);
        costs(two.set("clean_hydrogen.zones=[[p, farm]]").study(), 12.768);
    }

    /** A third is from a reformer at 9 kg/kg, a tenth is lost in conditioning, and the station takes 2 kWh/kg. */
    @Test
    void aStationCarriesItsMixItsLossesAndItsOwnPower() throws IOException {
        Study mixed = plant(
                        "plants=[{id: p, type: solar, max_solar_mw: 1000}, {id: r, type: reformer, max_t_per_day: 4, co2_kg_per_kg: 9}]",
                        "roads={links: [{from: p, to: s, length_km: 50}, {from: r, to: s, length_km: 50}]}",
                        "stations.s.demand_t_per_day=10.8",
                        "carbon_price_per_t=0",
                        "technology.driving.co2_kg_per_km=1",
                        "modes.gas_truck.conditioning.loss=0.1",
                        "modes.gas_truck.station.kwh_per_kg=2",
                        "clean_hydrogen.matching=hour")
                .study();
        assertThat(mixed.warnings().toString()).contains("outside it: r.");
        CleanHydrogen.AtPlace station =
                solve(mixed, Method.FAST).cleanHydrogen().get(0).stations().get(0);
        assertThat(station.matchedShare()).isCloseTo(2 / 3.0, within(1e-6));
        assertThat(station.co2KgPerKg()).isCloseTo(4 * 9 / 10.8 + 2 * 0.25 + 100 / 1000.0, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {matching: year}                             | {matching: hour}                         | Matching at n, step 2: the matched power of 50 MWh exceeds the renewable power of 0 MWh
            {matching: hour, min_matched_share: 0.6}     | {matching: hour, min_matched_share: 0.7} | Matched share at cell
            {max_co2_kg_per_kg: 5}                       | {max_co2_kg_per_kg: 4.99}                | CO2 ceiling at cell
            """)
    void theVerifierRejectsThePlanOfALaxerRule(String lax, String strict, String violation) throws IOException {
        Plan plan =
                solve(system("clean_hydrogen=" + lax), Method.FAST).outcome().plan();
        assertThat(Audited.of(
                                Compiler.compile(system("clean_hydrogen=" + strict)
                                        .reading()
                                        .definition()),
                                plan)
                        .verification()
                        .violations())
                .singleElement()
                .asString()
                .startsWith(violation);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time={hours_per_step: 2, steps: 2, repeats: 2190} | {matching: hour}                        | clean_hydrogen.matching: matching by the hour needs steps no longer than that, and there are steps of 2 hours
            time={days_per_step: 182, steps: 2}               | {preset: rfnbo, year: 2027}             | clean_hydrogen.preset: matching by the month
            time={days_per_step: 182, steps: 2}               | {max_co2_kg_per_kg: 3, co2_window: month} | clean_hydrogen.co2_window: a ceiling for each month
            time={days_per_step: 182, steps: 2}               | {matching: year, cheap_below_per_mwh: 9} | cheap hours cannot be told apart
            name=x                                            | {preset: rfnbo}                         | clean_hydrogen.year: this value is missing
            rollout.years=[2030]                              | {preset: rfnbo, year: 2030}             | a roll-out has its own years
            name=x                                            | {matching: hour, renewables: [frm]}     | Did you mean farm
            name=x                                            | {matching: hour, zones: [[n], [n]]}     | n is listed twice
            name=x                                            | {matching: hour, credit_years: 5}       | no effect without credit_per_kg
            name=x                                            | {preset: 45v, year: 2029, max_co2_kg_per_kg: 5} | 45V pays nothing above 4
            """)
    void aRuleThatCannotHoldIsRefusedWithItsPlace(String other, String rule, String message) {
        assertThatThrownBy(() -> system(other, "clean_hydrogen=" + rule))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void hourlyMatchingNeedsHourlyWeather() {
        assertThatThrownBy(() -> plant("profiles.solar=[0.2, 0.3]", "clean_hydrogen.matching=hour")
                        .study())
                .hasMessageContaining("needs hourly weather, and that of the plant p");
        String daily = "profiles.days=[" + "0.2,0.5,".repeat(182) + "0.2]";
        assertThatThrownBy(() -> system(
                        "time={hours_per_step: 1}",
                        daily,
                        "units.farm.availability=",
                        "units.farm.availability_profile=days",
                        "clean_hydrogen.matching=hour"))
                .hasMessageContaining("needs hourly weather, and the profile days");
    }

    private Study system(String... overrides) throws IOException {
        return Study.read(Files.writeString(folder.resolve("scenario.yaml"), WINDY_HOURS), null, List.of(overrides));
    }

    private static Tiny plant(String... overrides) {
        return Tiny.by("gas_truck")
                .set(
                        "plants=[{id: p, type: solar, max_solar_mw: 1000}]",
                        "stations.s.demand_t_per_day=12",
                        "profiles.solar=[" + SUN + "," + SUN + "]",
                        "options={free_electrolyser_size: true, plant_buffers: false}",
                        "carbon_price_per_t=0",
                        "technology.grid={buy_per_mwh: 40, sell_per_mwh: 39.99999, co2_t_per_mwh: 0.25}",
                        "technology.driving.co2_kg_per_km=0",
                        "technology.solar.lcoe_per_mwh=50",
                        "technology.electrolyser.capex_per_kw=100")
                .set(overrides);
    }

    private static Result solve(Study study, Method method) {
        return study.solve(SolveSettings.DEFAULT.withGap(0).withMethod(method));
    }

    /** Both methods must prove this optimum. */
    private static Result costs(Study study, double millions) {
        assertThat(solve(study, Method.PLAIN).costPerYear()).isCloseTo(1e6 * millions, withinPercentage(1e-4));
        Result fast = solve(study, Method.FAST);
        assertThat(fast.status()).isEqualTo(Status.SOLVED);
        assertThat(fast.costPerYear()).isCloseTo(1e6 * millions, withinPercentage(1e-4));
        return fast;
    }
}
