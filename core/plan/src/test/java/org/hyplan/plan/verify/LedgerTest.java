package org.hyplan.plan.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hyplan.plan.Draft.LIQUID;
import static org.hyplan.plan.Draft.series;

import java.util.EnumSet;
import java.util.Map;
import java.util.OptionalDouble;
import org.hyplan.plan.Draft;
import org.hyplan.plan.Plan;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.CostLine;
import org.hyplan.plan.cost.Emissions;
import org.hyplan.scenario.Build;
import org.hyplan.scenario.Hub;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.PipelineRule;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Station;
import org.hyplan.scenario.TimeGrid;
import org.junit.jupiter.api.Test;

/** Sound plans pass, and cost what arithmetic on paper gives. */
class LedgerTest {
    private static final double COST = 12_344_800;
    private static final double INVESTMENT = 65_394_000;

    private final Draft draft = new Draft();

    @Test
    void chargesEveryItem() {
        Map<CostItem, Double> expected = Map.ofEntries(
                Map.entry(CostItem.REFORMING, 300 * 2000.0),
                Map.entry(CostItem.REFORMING_CARBON, 300 * 100.0),
                Map.entry(CostItem.SOLAR, 15_000 * 50.0),
                Map.entry(CostItem.ELECTROLYSER, 0.2 * 50e6),
                Map.entry(CostItem.POWER_BOUGHT, 500 * 150.0),
                Map.entry(CostItem.POWER_SOLD, -7500 * 20.0),
                Map.entry(CostItem.CONDITIONER, 0.2 * (150_000 + 1e6 + 900_000)),
                Map.entry(CostItem.CONDITIONER_POWER, (300 + 1600) * 150.0),
                Map.entry(CostItem.STORE, 0.2 * (400_000 + 20_000)),
                Map.entry(CostItem.HUB_COMPRESSOR, 0.2 * 20_000),
                Map.entry(CostItem.HUB_COMPRESSOR_POWER, 80 * 150.0),
                Map.entry(CostItem.PIPE, 0.2 * (22_000 + 18_000 + 44_000)),
                Map.entry(CostItem.FLEET, 0.2 * 2.1 * 200_000),
                Map.entry(CostItem.TRIPS, 80 * (80 + 50) + 80 * (120 + 100.0)),
                Map.entry(CostItem.STATION_EQUIPMENT, 0.2 * (80_000 + 240_000 + 80_000)),
                Map.entry(CostItem.STATION_POWER, 240 * 150.0));
        assertThat(expected).containsOnlyKeys(EnumSet.range(CostItem.REFORMING, CostItem.STATION_POWER));
        Verification verification = draft.verify();
        expected.forEach((item, cost) -> assertThat(verification.ledger().stream()
                        .filter(line -> line.item() == item)
                        .mapToDouble(CostLine::costPerYear)
                        .sum())
                .as("%s", item)
                .isCloseTo(cost, within(1e-6)));
        assertThat(verification.emissions()).isEqualTo(new Emissions(300, 1360, 12, 0));
        assertChange(0, 0);
    }

    @Test
    void existingSolarAndElectrolyserPayNoCapital() {
        draft.plants.set(1, Draft.sun(0, 200, 40, 20, Plant.Outlet.OPEN));
        assertChange(-0.8 * 50 * 6000 - 0.1 * 20e6, -0.8 * 50 * 6000 * 20 - 20e6);
    }

    @Test
    void anExistingConditionerPaysNoFixedCharge() {
        draft.plants.set(1, Draft.sun(0, 200, 0, 0, new Plant.Outlet(Build.FORBIDDEN, 9, 0, 0)));
        draft.conditioners.set(1, new Plan.Conditioner("sun", LIQUID, false, 9, series(9, 7)));
        assertChange(-0.2 * 1e6 - 0.1 * 900_000, -1.9e6);
    }

    @Test
    void anExistingPipePaysMaintenanceOnBothCharges() {
        draft.pipelineRules.put(0, new PipelineRule(Build.OPTIONAL, 0.012));
        draft.pipes.set(0, new Plan.Pipe(0, false, 0.012, series(12, 12)));
        assertChange(-0.1 * 22_000, -22_000);
    }

    @Test
    void aSecondPipePaysItsOwnFixedCharge() {
        draft.pipelineRules.put(0, new PipelineRule(Build.REQUIRED, 0.002));
        assertChange(-0.2 * 2000 + 0.1 * 12_000, -2000);
    }

    @Test
    void existingVehiclesAndHubsPayOnlyMaintenance() {
        draft.modes.set(1, Draft.liquid(0, 2, null));
        draft.hubs.set(0, new Hub("cavern", "Cavern", null, Draft.PIPE, 100, 30, 4));
        assertChange(-0.1 * (400_000 + 300_000 + 20_000), -720_000);
    }

    @Test
    void unlistedExistingAssetsAreChargedAndTheirPowerSold() {
        Draft idle = Draft.empty();
        idle.modes.set(1, Draft.liquid(0, 1, null));
        idle.plants.add(Draft.sun(0, 200, 10, 1, new Plant.Outlet(Build.OPTIONAL, 2, 5, 5)));
        idle.pipelineRules.put(0, new PipelineRule(Build.OPTIONAL, 0.01));
        Verification verification = idle.verify();
        assertThat(verification.violations()).isEmpty();
        assertThat(verification.costPerYear())
                .isCloseTo(1500 * (10 - 20) + 0.1 * (1e6 + 200_000 + 10_000 + 20_000 + 200_000), within(1e-6));
        assertThat(verification.investment()).isZero();
    }

    @Test
    void withoutARatioTheElectrolyserHasAnySize() {
        draft.technology = Draft.technology(OptionalDouble.empty());
        draft.electrolysers.set(0, new Plan.Electrolysis("sun", 100, 40, series(450, 300), series(0, 50)));
        assertChange(-0.2 * 10e6, -10e6);
    }

    @Test
    void aTruckHubsCompressorIsChargedOnAllArrivals() {
        draft.modes.set(1, Draft.liquid(0, 0, new Mode.HubCompressor(1, 1, Draft.LIFE)));
        draft.hubCompressors.add(new Plan.HubCompressor("depot", 9, series(9, 7)));
        assertChange(0.2 * 9000 + 160 * 150, 9000);
    }

    @Test
    void wholeTrucksMayRunPartLoaded() {
        draft.wholeTrucks = true;
        draft.routes.set(1, new Plan.TruckRoute(LIQUID, "depot", "remote", 50, series(8, 8), series(4.1, 4)));
        draft.fleets.set(0, new Plan.Fleet(LIQUID, 3));
        assertChange(220 + 0.2 * 180_000, 180_000);
    }

    @Test
    void aStationsBufferIsFree() {
        draft.stationStores = true;
        draft.stores.add(new Plan.Store("remote", LIQUID, 8, series(5, 0)));
        draft.stores.set(1, new Plan.Store("depot", LIQUID, 10, series(5, 0)));
        draft.routes.set(1, new Plan.TruckRoute(LIQUID, "depot", "remote", 50, series(8.5, 7.5), series(4.25, 3.75)));
        draft.fleets.set(0, new Plan.Fleet(LIQUID, 2.2));
        assertChange(0.2 * 20_000, 20_000);
    }

    @Test
    void boilOffCompoundsOverStepsOfUnequalLength() {
        // Halving daily: 8 t become 2 t over the two days of step 2, and 0 t stay 0 t over step 1.
        Draft lossy = Draft.empty();
        lossy.time = new TimeGrid(series(1, 2));
        lossy.modes.set(1, Draft.liquid(0.5, 0, null));
        lossy.roads = Draft.network("smr station 0");
        lossy.plants.add(new Plant(
                "smr",
                "smr",
                null,
                new Plant.Reformer(10, 2, 0),
                Map.of(LIQUID, new Plant.Outlet(Build.OPTIONAL, 0, 8, 0))));
        lossy.stations.add(new Station("station", "station", null, series(0, 1), 1, Draft.BOTH));
        lossy.stationModes.put("station", LIQUID);
        lossy.reformers.add(new Plan.Reforming("smr", series(8, 0)));
        lossy.conditioners.add(new Plan.Conditioner("smr", LIQUID, true, 8, series(8, 0)));
        lossy.stores.add(new Plan.Store("smr", LIQUID, 8, series(8, 0)));
        lossy.routes.add(new Plan.TruckRoute(LIQUID, "smr", "station", 0, series(0, 1), series(0, 0.5)));
        lossy.fleets.add(new Plan.Fleet(LIQUID, 1));
        assertThat(lossy.verify().violations()).isEmpty();

        lossy.modes.set(1, Draft.liquid(0.6, 0, null));
        assertThat(lossy.verify().violations())
                .containsExactly(
                        "Balance of liquid_truck at smr, step 2: the supply of 0.64 t/day differs from the use of 1 t/day");
    }

    @Test
    void solverNoiseIsTolerated() {
        draft.pipes.set(0, new Plan.Pipe(0, true, 0.012, series(12 + 5e-6, 12)));
        draft.hubCompressors.set(0, new Plan.HubCompressor("cavern", 4, series(4, -1e-9)));
        assertChange(0, 0);
    }

    private void assertChange(double costPerYear, double investment) {
        Verification verification = draft.verify();
        assertThat(verification.violations()).isEmpty();
        assertThat(verification.costPerYear()).isCloseTo(COST + costPerYear, within(1e-4));
        assertThat(verification.investment()).isCloseTo(INVESTMENT + investment, within(1e-4));
    }
}
