package org.hyplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hyplan.plan.Plan;
import org.junit.jupiter.api.Test;

class ProductionTest {
    /** 2 and 6 t/day for 180 days each. */
    private static final double TONNES = 1440;

    @Test
    void theCheaperReformerRunsToItsLimitAndCarbonIsPriced() {
        Tiny.by("gas_truck")
                .set(
                        "carbon_price_per_t=100",
                        "plants=[{id: p, type: reformer, max_t_per_day: 4, cost_per_kg: 1, co2_kg_per_kg: 2}, {id: q, type: reformer, max_t_per_day: 9, cost_per_kg: 3}]",
                        "roads.links=[{from: p, to: s, length_km: 1}, {from: q, to: s, length_km: 1}]")
                .costs(180 * (2 + 4) * 1200 + 180 * 2 * 3000);
    }

    @Test
    void theElectrolyserClipsTheSunAndTheGridFillsTheRest() {
        // 20 MW give 240 MWh a day, of which the 10 MW electrolyser takes 120: 2.5 t. It buys 0.5 t more.
        Plan plan = solar("min_solar_mw: 20, max_solar_mw: 20", 3)
                .set(
                        "technology.solar.lcoe_per_mwh=50",
                        "technology.grid={buy_per_mwh: 100, sell_per_mwh: 30, co2_t_per_mwh: 0.5}",
                        "carbon_price_per_t=40")
                .costs(360 * (240 * 50 - 120 * 30 + 24 * 120));
        assertThat(plan.electrolysers().get(0).boughtMwhPerDay().get(0)).isCloseTo(24, within(1e-6));
    }

    @Test
    void aFreeElectrolyserIsSizedToThePeakWhenSolarIsDear() {
        // 3 t need 144 MWh: 12 MW of solar, all of it used by 12 MW of electrolyser.
        Plan plan = solar("max_solar_mw: 100", 3)
                .set(
                        "options.free_electrolyser_size=true",
                        "technology.solar.lcoe_per_mwh=50",
                        "technology.grid.buy_per_mwh=500",
                        "technology.electrolyser.capex_per_kw=100")
                .costs(360 * 144 * 50 + 12 * 100_000);
        assertThat(plan.electrolysers().get(0).electrolyserMw()).isCloseTo(12, within(1e-5));
    }

    @Test
    void existingPlantPaysOnlyItsUpkeep() {
        solar("existing_solar_mw: 12, existing_electrolyser_mw: 12, max_solar_mw: 12", 3)
                .set(
                        "technology.solar={lcoe_per_mwh: 50, capital_share: 0.8}",
                        "technology.grid.buy_per_mwh=500",
                        "technology.electrolyser.capex_per_kw=100",
                        "technology.electrolyser.om_share=0.1")
                .costs(360 * 144 * 10 + 12 * 10_000);
    }

    @Test
    void conditioningIsSizedAndPoweredOnItsFeed() {
        Tiny.by("gas_truck")
                .set(
                        "technology.grid.buy_per_mwh=10",
                        "modes.gas_truck.conditioning={capex_per_kg_per_day: 3, kwh_per_kg: 2, loss: 0.2, life_years: 1, om_share: 0}")
                .costs(6 / 0.8 * 3000 + TONNES / 0.8 * 2 * 10);
    }

    @Test
    void aLiquefierPaysItsFixedChargeAndItsMinimumSize() {
        liquefier(Tiny.by("liquid_truck")).costs(7000 + 50 * 1000);
    }

    @Test
    void aRequiredLiquefierIsPaidForThoughNoStationTakesLiquid() {
        liquefier(Tiny.by("gas_truck", "liquid_truck"))
                .set("plants.p.conditioning={liquid_truck: required}", "stations.s.modes=gas_truck")
                .costs(7000 + 50 * 1000);
    }

    private static Tiny liquefier(Tiny tiny) {
        return tiny.set(
                "modes.liquid_truck.conditioning.capex_if_built=7000",
                "modes.liquid_truck.conditioning.min_t_per_day=50",
                "modes.liquid_truck.conditioning.capex_per_kg_per_day=1");
    }

    /** Full sun for half of each day. */
    private static Tiny solar(String sizes, double demandTPerDay) {
        return Tiny.by("gas_truck")
                .set(
                        "plants=[{id: p, type: solar, " + sizes + "}]",
                        "profiles={solar: {values: [[0, 1], [0, 1]]}}",
                        "stations.s.demand_t_per_day=" + demandTPerDay);
    }
}
