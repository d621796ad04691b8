package org.hyplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hyplan.input.InputException;
import org.hyplan.plan.folder.PlanFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plants, demand sites and units that release 0.1.0 lacked, each costed by hand. An electrolyser's MW makes 0.5 t/day. */
class PlantTypesTest {
    private static final String ONE_YEAR = "life_years: 1, om_share: 0";

    private static Tiny plant(String row) {
        return Tiny.by("pipeline")
                .set(
                        "plants=[{id: p, " + row + "}]",
                        "stations.s.demand_t_per_day=6",
                        "technology.electrolyser.capex_per_kw=1",
                        "technology.grid.buy_per_mwh=100");
    }

    /** It blows in the first half of each day. */
    private static Tiny wind(String more) {
        return plant("type: wind" + more)
                .set(
                        "profiles.wind=[[1, 0], [1, 0]]",
                        "technology.wind={capex_per_kw: 2, cost_per_mwh: 0, " + ONE_YEAR + "}",
                        "technology.buffer={capex_per_kg: 10, " + ONE_YEAR + "}");
    }

    @Test
    void aWindPlantIsSizedForTheHoursInsideAStep() {
        // 24 MW of wind and of electrolyser run half the time, and the buffer holds the other half day's 3 t.
        wind("").costs(24 * 2000 + 24 * 1000 + 3 * 10_000);
        wind("").set("options.plant_buffers=false", "technology.buffer={}").costs(24 * 2000 + 24 * 1000);
    }

    @Test
    void aGridLimitHoldsInEveryHour() {
        // Power is free here, but 4 MW make only 2 t/day, and 1 of those in the windy hours. The other 4 need 16 MW of
        // wind.
        wind(", max_import_mw: 4, buy_per_mwh: 0").costs(16 * 2000 + 20 * 1000 + 2 * 10_000);
    }

    @Test
    void whatCannotBeExportedIsCurtailed(@TempDir Path folder) throws IOException {
        // Of 40 MW, the electrolyser takes 24, 5 are sold for 12 hours a day, and 11 are curtailed.
        Tiny tiny = wind(", existing_wind_mw: 40, max_export_mw: 5, sell_per_mwh: 1");
        tiny.costs(24 * 1000 + 3 * 10_000 - 5 * 12 * 360);
        tiny.study().solve(SolveSettings.DEFAULT.withGap(0)).write(folder);
        assertThat(Files.readAllLines(folder.resolve("production.csv")).get(1))
                .isEqualTo("1,180,p,wind_electrolysis,6,288,0,60,132");
        assertThat(PlanFolder.read(folder).faults()).isEmpty();
    }

    @Test
    void anElectrolyserOnTheGridRunsInTheCheapHours() {
        plant("type: electrolyser, price_profile: spot")
                .set("profiles.spot=[[10, 90], [20, 90]]", "technology.buffer={capex_per_kg: 10, " + ONE_YEAR + "}")
                .costs(24 * 1000 + 3 * 10_000 + 288 * 180 * (10 + 20));
    }

    @Test
    void anImportPaysEachStepsPriceAndItsTerminal() {
        plant(
                        "type: import, max_t_per_day: 50, price_profile: spot, co2_kg_per_kg: 2, capacity: {capex_if_built: 5000, capex_per_kg_per_day: 1, life_years: 1}")
                .set("profiles.spot=[3, 4]", "carbon_price_per_t=10")
                .costs(6000 * 180 * (3 + 4) + 6 * 360 * 2 * 10 + 5000 + 6000);
    }

    @Test
    void anElectrolyserFollowsItsCostCurveOrComesInUnits() {
        String free = "type: electrolyser, buy_per_mwh: 0, electrolyser: ";
        plant(free + "{capex_curve: [{mw: 1, capex: 5000}, {mw: 10, capex: 20000}, {mw: 20, capex: 25000}]}")
                .costs(21_000);
        plant(free + "{unit_mw: 5}").costs(15 * 1000);
    }

    @Test
    void industryPaysTheReconversionAndNoStation() {
        Tiny tiny = Tiny.by("gas_truck")
                .set(
                        "technology.reformer.cost_per_kg=1",
                        "stations.s.demand_t_per_day=4",
                        "modes.gas_truck.station={capex_per_peak_kg_per_day: 7, kwh_per_kg: 0, loss: 0.2, " + ONE_YEAR
                                + "}",
                        "modes.gas_truck.reconversion={capex_per_kg_per_day: 3, loss: 0.5, cost_per_kg: 0.1, life_years: 1}");
        tiny.costs(5000 * 7 + 10_000 * 3 + 10_000 * 360 * 1.1);
        tiny.set("stations.s.kind=industry").costs(8000 * 3 + 8000 * 360 * 1.1);
    }

    @Test
    void aRolloutBuysWholeTrucks() {
        // A trip takes 3 of a vehicle's 10 hours: 1.8 vehicles, and then 3.6.
        Tiny.by("gas_truck")
                .set(
                        "options={whole_trucks: true, station_stores: false}",
                        "technology.tractor.capex=1000",
                        "stations.s.demand_t_per_day=6",
                        "rollout={years: [2030, 2031]}",
                        "demand_scale={2030: 1, 2031: 2}")
                .costs((2 + 4) * 1000 / 2.0);
    }

    @Test
    void theTypesOfTheFirstReleaseRefuseWhatTheyCannotHold() {
        assertThatThrownBy(() -> wind("").scenario())
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("plants.p.", "org.hyplan.api.Study");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "type: wind | needs its capacity factors",
                "type: import, max_t_per_day: 9 | cost_per_kg",
                "type: electrolyser, max_wind_mw: 9 | does not apply to a plant of type electrolyser",
                "type: electrolyser, buy_per_mwh: 9, price_profile: spot | give either buy_per_mwh or price_profile",
                "type: electrolyser, electrolyser: {capex_if_built: 9} | need a largest size"
            })
    void aFaultyRowIsNamed(String row, String message) {
        assertThatThrownBy(() -> plant(row).study())
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("plants.p", message);
    }
}
