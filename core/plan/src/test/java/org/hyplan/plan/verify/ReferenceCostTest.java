package org.hyplan.plan.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hyplan.plan.Draft.series;

import java.util.List;
import java.util.Map;
import org.hyplan.plan.Draft;
import org.hyplan.plan.Plan;
import org.hyplan.scenario.Lifetime;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Station;
import org.hyplan.scenario.Technology;
import org.hyplan.scenario.TimeGrid;
import org.junit.jupiter.api.Test;

/** The optimal plans of reference cases 01 to 03, worked out on paper, cost what an independent implementation found. */
class ReferenceCostTest {
    @Test
    void gasTrucksOver50Km() {
        Mode mode = new Mode(
                "gas_truck",
                new Mode.Conditioning(0, 125, 0, Double.POSITIVE_INFINITY, 1.54, 0.005, new Lifetime(15, 0.04)),
                new Mode.Storage(500, 0, new Lifetime(20, 0.02)),
                new Mode.Truck(1, 355, 1.5, new Lifetime(12, 0.02), 0),
                null,
                new Mode.StationEquipment(355, 0, new Lifetime(12, 0.02)));
        Draft draft = oneLink(mode, 50, 2, 2 / 0.995, 2 / 0.995);
        draft.routes.add(new Plan.TruckRoute("gas_truck", "reformer", "station", 50, series(2), series(2)));
        draft.fleets.add(new Plan.Fleet("gas_truck", 2 * 3.5 / 5.5));
        assertCosts(draft, 2_048_906.36);
    }

    @Test
    void pipelineOver300Km() {
        Mode mode = new Mode(
                "pipeline",
                new Mode.Conditioning(0, 58, 0, Double.POSITIVE_INFINITY, 0.58, 0.005, new Lifetime(15, 0.04)),
                new Mode.Storage(500, 0, new Lifetime(20, 0.02)),
                new Mode.Pipeline(336_000, 4e6, 7387, new Lifetime(40, 0.04)),
                null,
                new Mode.StationEquipment(650, 0.4, new Lifetime(20, 0.02)));
        Draft draft = oneLink(mode, 300, 100, 100 / 0.995, 100 / 0.995);
        draft.pipes.add(new Plan.Pipe(0, true, 100.0 / 7387, series(100)));
        assertCosts(draft, 101_884_874.96);
    }

    @Test
    void liquefierAtItsMinimumSize() {
        Mode mode = new Mode(
                "liquid_truck",
                new Mode.Conditioning(52.6e6, 1048, 50, 200, 6.78, 0.0165, new Lifetime(20, 0.04)),
                new Mode.Storage(25, 0.0003, new Lifetime(20, 0.02)),
                new Mode.Truck(4.3, 207, 3, new Lifetime(12, 0.02), 0),
                null,
                new Mode.StationEquipment(100, 0, new Lifetime(20, 0.02)));
        Draft draft = oneLink(mode, 300, 15, 15 / 0.9835, 50);
        draft.routes.add(new Plan.TruckRoute("liquid_truck", "reformer", "station", 300, series(15), series(15 / 4.3)));
        draft.fleets.add(new Plan.Fleet("liquid_truck", 15 / 4.3 * 15 / 5.5));
        assertCosts(draft, 35_064_634.24);
    }

    private static Draft oneLink(Mode mode, int km, double demand, double feed, double conditionerSize) {
        Draft draft = Draft.empty();
        draft.time = TimeGrid.even(1, 364);
        draft.discountRate = 0.08;
        draft.carbonPricePerT = 90;
        draft.technology = new Technology(
                new Technology.Grid(150, 30, 0.12),
                draft.technology.solar(),
                draft.technology.electrolyser(),
                new Technology.Tractor(160_000, new Lifetime(8, 0.12)),
                new Technology.Driving(50, 35, 0.63, 5.5, 1));
        draft.modes.clear();
        draft.modes.add(mode);
        draft.plants.add(new Plant("reformer", "reformer", null, new Plant.Reformer(300, 1.9, 1), Map.of()));
        draft.stations.add(new Station("station", "station", null, series(demand), demand, List.of(mode.name())));
        draft.roads = Draft.network("reformer station " + km);
        draft.corridors = draft.roads;
        draft.stationModes.put("station", mode.name());
        draft.reformers.add(new Plan.Reforming("reformer", series(feed)));
        draft.conditioners.add(new Plan.Conditioner("reformer", mode.name(), true, conditionerSize, series(feed)));
        return draft;
    }

    private static void assertCosts(Draft draft, double costPerYear) {
        Verification verification = draft.verify();
        assertThat(verification.violations()).isEmpty();
        assertThat(verification.costPerYear()).isCloseTo(costPerYear, within(0.01));
    }
}
