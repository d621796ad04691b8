package org.hyplan.planner;

import static org.assertj.core.api.Assertions.assertThat;

import org.hyplan.plan.Status;
import org.junit.jupiter.api.Test;

/** The reformer makes 4 t/day against a demand of 2, then 6, so 360 t must wait for the second step. */
class StorageTest {
    @Test
    void aPlantStoreBridgesTheSeasons() {
        steady("gas_truck").set("plants.p.max_storage_t=1000").costs(360 * 1000);
    }

    @Test
    void aStoreKeepsToItsOwnLimit() {
        assertThat(steady("gas_truck")
                        .set("plants.p.max_storage_t=359")
                        .solve(Method.FAST)
                        .status())
                .isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void boilOffMakesTheStoreLarger() {
        steady("liquid_truck")
                .set(
                        "plants.p.max_storage_t=1000",
                        "plants.p.max_t_per_day=5",
                        "modes.liquid_truck.storage.loss_per_day=0.001")
                .costs(180 / Math.pow(0.999, 180) * 1000);
    }

    @Test
    void aPipelineHubCompressesItsIntake() {
        steady("pipeline")
                .set(
                        "hubs=[{id: h, mode: pipeline, max_storage_t: 1000}]",
                        "corridors.links=[{from: p, to: s, length_km: 1}, {from: h, to: s, length_km: 1}]",
                        "modes.pipeline.hub_compressor.capex_per_kg_per_day=5",
                        "modes.pipeline.hub_compressor.kwh_per_kg=2",
                        "technology.grid.buy_per_mwh=10")
                .costs(360 * 1000 + 2 * 5000 + 360 * 2 * 10);
    }

    @Test
    void aLiquidHubIsFilledAndEmptiedByTruck() {
        steady("liquid_truck")
                .set(
                        "hubs=[{id: h, mode: liquid_truck, max_storage_t: 1000}]",
                        "technology.driving.cost_per_km=1",
                        "roads.links=[{from: p, to: s, length_km: 50}, {from: s, to: h, length_km: 10}]")
                .costs(360 * 1000 + 2 * (1080 * 50 + 360 * 60 + 360 * 10) / 4.0);
    }

    @Test
    void aStationsBufferSavesOneDayOfPeakDemand() {
        steady("gas_truck")
                .set("plants.p.max_storage_t=1000", "options.station_stores=true")
                .costs((360 - 6) * 1000);
    }

    private static Tiny steady(String mode) {
        return Tiny.by(mode).set("plants.p.max_t_per_day=4", "modes." + mode + ".storage.capex_per_kg=1");
    }
}
