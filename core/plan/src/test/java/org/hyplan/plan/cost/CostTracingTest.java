package org.hyplan.plan.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hyplan.plan.Draft.LIQUID;
import static org.hyplan.plan.Draft.PIPE;
import static org.hyplan.plan.Draft.series;

import java.util.List;
import java.util.Map;
import org.hyplan.plan.Draft;
import org.hyplan.plan.Plan;
import org.hyplan.plan.verify.Verification;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Station;
import org.junit.jupiter.api.Test;

class CostTracingTest {
    @Test
    void aStationPaysOnlyForWhatItsHydrogenPassesThrough() {
        List<StationCost> costs = trace(new Draft());
        double upToNear = 630_000 + 75_000 + 4400;
        assertThat(costs.get(0).costPerYear()).isCloseTo(upToNear / 3 + 28_000, within(1e-6));
        assertThat(costs.get(1).costPerYear())
                .isCloseTo(upToNear * 2 / 3 + 3600 + 96_000 + 8800 + 72_000, within(1e-6));
        assertThat(costs.get(2).costPerYear()).isCloseTo(11_427_000, within(1e-6));
        assertThat(costs.get(0).costPerYearByStage().get(Stage.STORAGE)).isZero();
        assertThat(costs).allSatisfy(cost -> assertThat(cost.idleCostPerYear()).isZero());
    }

    @Test
    void anIdleAssetIsSharedByDemand() {
        Draft draft = new Draft();
        draft.conditioners.add(new Plan.Conditioner("smr", LIQUID, true, 10, series(0, 0)));
        List<StationCost> costs = trace(draft);
        assertThat(costs.get(0).idleCostPerYear()).isCloseTo(400_000 * 0.2, within(1e-6));
        assertThat(costs.get(2).idleCostPerYear()).isCloseTo(400_000 * 0.4, within(1e-6));
        assertThat(costs.get(2).costPerYear()).isCloseTo(11_427_000 + 160_000, within(1e-6));
    }

    @Test
    void aFleetIsSharedByTripHours() {
        Draft draft = Draft.empty();
        draft.roads = Draft.network("smr a 25", "smr b 125");
        reformer(draft, "smr", LIQUID, 2, 8, 8);
        station(draft, "a", LIQUID, 4, 4);
        station(draft, "b", LIQUID, 4, 4);
        draft.routes.add(new Plan.TruckRoute(LIQUID, "smr", "a", 25, series(4, 4), series(2, 2)));
        draft.routes.add(new Plan.TruckRoute(LIQUID, "smr", "b", 125, series(4, 4), series(2, 2)));
        draft.fleets.add(new Plan.Fleet(LIQUID, 2));
        assertThat(trace(draft).get(0).costPerYearByStage().get(Stage.TRANSPORT))
                .isCloseTo(40 * 130 + 80_000 * 2.0 / (2 + 6), within(1e-6));
    }

    @Test
    void gasThatTurnsRoundMixesBothSources() {
        // Each plant makes 100 t and sends 40 t of a mix to the other end, so with x and y the cost at either end,
        // x = 100,000 + y / 3 and y = 300,000 + x / 3, and a station takes two thirds of that.
        Draft draft = Draft.empty();
        draft.corridors = Draft.network("cheap dear 10", "cheap a 0", "dear b 0");
        reformer(draft, "cheap", PIPE, 1, 10, 0);
        reformer(draft, "dear", PIPE, 3, 0, 10);
        station(draft, "a", PIPE, 4, 4);
        station(draft, "b", PIPE, 4, 4);
        draft.pipes.add(new Plan.Pipe(0, true, 1, series(4, -4)));
        draft.pipes.add(new Plan.Pipe(1, true, 1, series(4, 4)));
        draft.pipes.add(new Plan.Pipe(2, true, 1, series(4, 4)));
        List<StationCost> costs = trace(draft);
        assertThat(costs.get(0).costPerYearByStage().get(Stage.PRODUCTION)).isCloseTo(150_000, within(1e-6));
        assertThat(costs.get(1).costPerYearByStage().get(Stage.PRODUCTION)).isCloseTo(250_000, within(1e-6));
    }

    @Test
    void aRingThatFeedsNoStationIsIdle() {
        Draft draft = new Draft();
        draft.corridors = Draft.network("smr near 10", "near cavern 10", "far cavern 20", "x y 1", "y z 1", "z x 1");
        for (int edge = 3; edge < 6; edge++) {
            draft.pipes.add(new Plan.Pipe(edge, true, 0.01, series(1, 1)));
        }
        assertThat(trace(draft).stream()
                        .mapToDouble(StationCost::idleCostPerYear)
                        .sum())
                .isCloseTo(3 * 0.2 * 2000, within(1e-6));
    }

    private static void reformer(Draft draft, String id, String mode, double costPerKg, double... output) {
        draft.plants.add(new Plant(id, id, null, new Plant.Reformer(10, costPerKg, 0), Map.of()));
        draft.reformers.add(new Plan.Reforming(id, series(output)));
        draft.conditioners.add(new Plan.Conditioner(id, mode, true, 10, series(output)));
    }

    private static void station(Draft draft, String id, String mode, double... demand) {
        draft.stations.add(
                new Station(id, id, null, series(demand), series(demand).max(), Draft.BOTH));
        draft.stationModes.put(id, mode);
    }

    private static List<StationCost> trace(Draft draft) {
        Verification verification = draft.verify();
        assertThat(verification.violations()).isEmpty();
        List<StationCost> costs = CostTracing.byStation(draft.scenario(), draft.plan(), verification.ledger());
        assertThat(costs.stream().mapToDouble(StationCost::costPerYear).sum())
                .isCloseTo(verification.costPerYear(), within(1e-6));
        return costs;
    }
}
