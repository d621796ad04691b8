package org.hyplan.planner;

import static org.assertj.core.api.Assertions.assertThat;

import org.hyplan.plan.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoadRulesTest {
    private static Tiny trucks() {
        return Tiny.by("gas_truck").set("stations=[{id: s, demand_t_per_day: 2}]", "technology.driving.cost_per_km=1");
    }

    @Test
    void aTripPaysForItsLongerWayBack() {
        Plan plan = trucks().set(
                        "technology.driving.driver_per_hour=10",
                        "roads.links=[{from: p, to: s, length_km: 50, one_way: true, km_per_hour: 100}, {from: s, to: p, length_km: 75}, {from: s, to: p, length_km: 1, closed: true}]")
                .costs(720 * (125 + 10 * (0.5 + 1.5 + 1)));
        assertThat(plan.truckRoutes())
                .singleElement()
                .extracting(Plan.TruckRoute::oneWayKm)
                .isEqualTo(62.5);
    }

    /** Both plants run at their limit, so only the pairing is open: short and slow, or long and quick. */
    @ParameterizedTest
    @CsvSource({"0, 40, 5", "1000000, 120, 2"})
    void theFleetDecidesBetweenShortAndQuickRoutes(double tractor, double tripKm, double tripHours) {
        trucks().set(
                        "technology.tractor.capex=" + tractor,
                        "plants=[{id: p, type: reformer, max_t_per_day: 2}, {id: q, type: reformer, max_t_per_day: 2}]",
                        "stations=[{id: s, demand_t_per_day: 2}, {id: t, demand_t_per_day: 2}]",
                        "roads.links=[{from: p, to: s, length_km: 20, km_per_hour: 10}, {from: q, to: t, length_km: 20, km_per_hour: 10},"
                                + " {from: p, to: t, length_km: 60, km_per_hour: 120}, {from: q, to: s, length_km: 60, km_per_hour: 120}]")
                .costs(4 * 360 * tripKm + tractor * 4 * tripHours / 10);
    }
}
