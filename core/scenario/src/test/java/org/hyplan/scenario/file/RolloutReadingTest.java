package org.hyplan.scenario.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import org.hyplan.scenario.PipelineRule;
import org.hyplan.scenario.Rollout;
import org.hyplan.scenario.Scenario;
import org.junit.jupiter.api.Test;

class RolloutReadingTest extends ReaderFixture {
    private static final String YEARS = "rollout.years=[2025, 2035, 2050, 2055]";

    private Rollout rollout(String... overrides) {
        return Objects.requireNonNull(read(overrides).rollout());
    }

    @Test
    void theLastSpacingRepeats() {
        assertThat(rollout(YEARS))
                .extracting(Rollout::endYear, Rollout::foresight, Rollout::annuitiesInAdvance)
                .containsExactly(2059, 4, false);
        assertThat(rollout("rollout={years: [2030], annuities: in_advance}"))
                .extracting(Rollout::endYear, Rollout::annuitiesInAdvance)
                .containsExactly(2030, true);
        assertThat(rollout(YEARS, "rollout.foresight=2").foresight()).isEqualTo(2);
    }

    @Test
    void figuresAreInterpolatedBetweenTheirYearsAndHeldOutside() {
        List<Scenario> years = read(
                        YEARS,
                        "technology.electrolyser.capex_per_kw={2030: 1500, 2050: 900}",
                        "policy.max_co2_t_per_year={2025: 300, 2055: 0}",
                        "plants.P.max_storage_t={pipeline: {2035: 1, 2055: 5}}")
                .years();
        assertThat(years)
                .extracting(year -> year.technology().electrolyser().capexPerKw())
                .containsExactly(1500.0, 1350.0, 900.0, 900.0);
        assertThat(years).extracting(year -> year.policy().maxCo2TPerYear()).containsExactly(300.0, 200.0, 50.0, 0.0);
        assertThat(years)
                .extracting(
                        year -> year.plants().get(0).outlet(year.modes().get(0)).maxStorageT())
                .containsExactly(1.0, 1.0, 4.0, 5.0);
    }

    @Test
    void aFileHasAColumnForEachYear() {
        write("stations.csv", "id;demand_t_per_day.2030;demand_t_per_day.2040;demand_t_per_day.2050\nS;1,5;;3,5\n");
        assertThat(read(YEARS, "stations=stations.csv", "demand_scale={2050: 1, 2055: 2}")
                        .years())
                .extracting(year -> year.stations().get(0).demandTPerDay().get(0))
                .containsExactly(1.5, 2.0, 3.5, 7.0);
    }

    @Test
    void aConversionMayGetCheaperOnTheSameNetwork() {
        Scenario scenario = read(
                YEARS,
                "pipelines=[{from: P, to: S, convertible_diameter_cm: 20, conversion_capex_per_km: {2025: 2e5, 2035: 1e5}}]");
        assertThat(scenario.years().get(0).corridors()).isSameAs(scenario.corridors());
        assertThat(scenario.years())
                .extracting(year -> Objects.requireNonNull(year.pipelineRule(0).conversion()))
                .allSatisfy(conversion -> assertThat(conversion.areaM2()).isCloseTo(0.031416, within(1e-6)))
                .extracting(PipelineRule.Conversion::capexPerKm)
                .containsExactly(2e5, 1e5, 1e5, 1e5);
    }

    @Test
    void aConversionNeedsItsCostAndNoBan() {
        assertThat(error("pipelines=[{from: P, to: S, convertible_diameter_cm: 20}]"))
                .contains("conversion_capex_per_km: this value is missing");
        assertThat(
                        errors(
                                "pipelines=[{from: P, to: S, convertible_diameter_cm: 20, conversion_capex_per_km: 1e5, build: forbidden}]"))
                .anyMatch(error -> error.contains("also forbids the conversion"));
    }

    @Test
    void yearsMustHaveTheSameSites() {
        assertThat(error("rollout={years: [2030, 2040], resolved_years: [{modes: {gas_truck: {enabled: false}}}]}"))
                .contains("the modes of 2030 differ from those of 2040");
    }

    @Test
    void theOrganicCarrierIsAModeOnceItIsSwitchedOn() {
        assertThat(read().mode("lohc_truck")).isEmpty();
        assertThat(read("modes.lohc_truck.enabled=true").stations().get(0).modes())
                .contains("lohc_truck");
    }
}
