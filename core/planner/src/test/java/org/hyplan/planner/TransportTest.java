package org.hyplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hyplan.plan.Plan;
import org.junit.jupiter.api.Test;

class TransportTest {
    @Test
    void aPipeIsSizedForItsPeak() {
        Plan plan = piped("pipeline").costs(40 * (100 + 0.006 * 5000));
        assertThat(plan.pipes().get(0).areaM2()).isCloseTo(0.006, within(1e-9));
    }

    @Test
    void anExistingPipeIsReinforcedOnlyForWhatItCannotCarry() {
        piped("pipeline")
                .set("corridors.links=[{from: p, to: s, length_km: 40, existing_area_m2: 0.004}]")
                .costs(40 * (100 + 0.002 * 5000));
    }

    @Test
    void aForbiddenLinkIsGoneAround() {
        piped("pipeline")
                .set(
                        "corridors.links=[{from: p, to: s, length_km: 40, build: forbidden}, {from: p, to: j, length_km: 30}, {from: j, to: s, length_km: 35}]")
                .costs(65 * (100 + 0.006 * 5000));
    }

    @Test
    void aRequiredPipeIsPaidForThoughTrucksAreFree() {
        piped("pipeline", "gas_truck")
                .set("corridors.links=[{from: p, to: s, length_km: 40, build: required}]")
                .costs(40 * 100);
    }

    @Test
    void aPipeTurnsAroundBetweenSteps() {
        Plan plan = piped("pipeline")
                .set(
                        "plants=[{id: p, type: reformer, max_t_per_day: 4}, {id: q, type: reformer, max_t_per_day: 4}]",
                        "stations=[{id: s, demand_t_per_day: [2, 6]}, {id: t, demand_t_per_day: [6, 2]}]",
                        "corridors.links=[{from: p, to: s, length_km: 0}, {from: s, to: t, length_km: 10}, {from: t, to: q, length_km: 0}]")
                .costs(10 * (100 + 0.002 * 5000));
        assertThat(plan.pipes())
                .anyMatch(pipe -> pipe.flowTPerDay().get(0) * pipe.flowTPerDay().get(1) < 0);
    }

    @Test
    void trucksPayBothWaysAndTheFleetCoversThePeak() {
        // A trip takes 3 h and 100 km; 6 trips a day need 1.8 vehicles.
        trucked("gas_truck").costs(1440 * (3 * 20 + 100) + 1.8 * (5000 + 2000));
    }

    @Test
    void wholeTrucksRoundUpTripsAndFleet() {
        // 180 t a step in loads of 7 t: 26 trips each.
        Plan plan = trucked("gas_truck")
                .set(
                        "options={whole_trucks: true, station_stores: false}",
                        "stations.s.demand_t_per_day=1",
                        "modes.gas_truck.truck.payload_t=7")
                .costs(52 * (3 * 20 + 100) + 5000 + 7 * 2000);
        assertThat(plan.fleets().get(0).vehicles()).isEqualTo(1);
    }

    @Test
    void theBufferSavesAPartLoad() {
        // 180 t a step in loads of 120 t: two trips each, or three in all when the buffer holds the 60 t over.
        trucked("gas_truck")
                .set(
                        "options.whole_trucks=true",
                        "stations=[{id: s, demand_t_per_day: 1, peak_t_per_day: 60}]",
                        "modes.gas_truck.truck.payload_t=120")
                .costs(3 * (3 * 20 + 100) + 5000 + 120 * 2000);
    }

    @Test
    void aStationTakesTheCheapestOfItsAllowedModes() {
        Tiny both = trucked("pipeline", "gas_truck").set("modes.pipeline.station.capex_per_peak_kg_per_day=10");
        assertThat(both.costs(6 * 10_000).stationModes()).containsEntry("s", "pipeline");
        assertThat(both.set("stations.s.modes=gas_truck")
                        .costs(1440 * 160 + 1.8 * 7000)
                        .pipes())
                .isEmpty();
    }

    @Test
    void aModeThatIsOffMovesNothingThoughItIsFree() {
        assertThat(piped("pipeline").costs(40 * 130).truckRoutes()).isEmpty();
    }

    private static Tiny piped(String... modes) {
        return Tiny.by(modes)
                .set("modes.pipeline.pipe.capex_per_km=100", "modes.pipeline.pipe.capex_per_km_per_m2=5000");
    }

    private static Tiny trucked(String... modes) {
        return Tiny.by(modes)
                .set(
                        "technology.driving.driver_per_hour=20",
                        "technology.driving.cost_per_km=1",
                        "technology.tractor.capex=5000",
                        "modes.gas_truck.truck.trailer_capex_per_kg=2");
    }

    @Test
    void twoGasPipelinesBetweenTheSameEndsAreTwo() {
        // The peak is 6 t/day, and each carries 4.
        String line = "{from: p, to: s, convertible_area_m2: 0.004, conversion_capex_per_km: 1000}";
        Tiny.by("pipeline").set("pipelines=[" + line + ", " + line + "]").costs(2 * 40 * 1000);
    }
}
