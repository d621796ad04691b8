package org.hyplan.plan.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hyplan.plan.Draft.LIQUID;
import static org.hyplan.plan.Draft.PIPE;
import static org.hyplan.plan.Draft.series;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hyplan.plan.Draft;
import org.hyplan.plan.Plan;
import org.hyplan.scenario.Build;
import org.hyplan.scenario.Hub;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.PipelineRule;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Plant.Outlet;
import org.hyplan.scenario.Station;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Each rule is broken in a plan that is otherwise sound, and the verifier has to name it. */
class TamperingTest {
    @TestFactory
    Stream<DynamicTest> production() {
        return Stream.of(
                broken(
                        "at smr, step 1: the rate of 15 t/day exceeds what is available of 14 t/day (the worst of 2 steps)",
                        d -> d.plants.set(0, Draft.smr(14, Outlet.OPEN))),
                broken(
                        "hydrogen at smr, step 2: the supply of 14.999 t/day differs from the use of 15 t/day",
                        d -> d.reformers.set(0, new Plan.Reforming("smr", series(15, 14.999)))),
                broken(
                        "hydrogen at smr, step 1: the supply of 16 t/day differs",
                        d -> d.reformers.set(0, new Plan.Reforming("smr", series(16, 15)))),
                broken(
                        "the solar farm: the size of 100 MW exceeds the maximum of 99 MW",
                        d -> d.plants.set(1, Draft.sun(0, 99, 0, 0, Outlet.OPEN))),
                broken(
                        "the solar farm: the size of 100 MW is below the minimum of 101 MW",
                        d -> d.plants.set(1, Draft.sun(101, 200, 0, 0, Outlet.OPEN))),
                broken("the solar farm: the size of 0 MW is below the minimum of 1 MW", d -> {
                    d.plants.set(1, Draft.sun(1, 200, 0, 0, Outlet.OPEN));
                    d.electrolysers.clear();
                }),
                broken(
                        "solar farm: the size of 100 MW is below the existing size of 110 MW",
                        d -> d.plants.set(1, Draft.sun(0, 200, 110, 0, Outlet.OPEN))),
                broken(
                        "electrolyser: the size of 50 MW is below the existing size of 60 MW",
                        d -> d.plants.set(1, Draft.sun(0, 200, 0, 60, Outlet.OPEN))),
                broken(
                        "the electrolyser: the new size of 60 MW differs from its share of the new farm of 50 MW",
                        d -> d.electrolysers.set(
                                0, new Plan.Electrolysis("sun", 100, 60, series(450, 300), series(0, 50)))),
                broken(
                        "Own power at sun, step 1: the use of 12.02 t/day exceeds what its hours allow of 12 t/day",
                        d -> d.electrolysers.set(
                                0, new Plan.Electrolysis("sun", 100, 50, series(601, 300), series(0, 50)))),
                broken(
                        "Own power at sun, step 2: the use of 7 t/day exceeds what its hours allow of 6 t/day",
                        d -> d.electrolysers.set(
                                0, new Plan.Electrolysis("sun", 100, 50, series(450, 350), series(0, 0)))),
                broken(
                        "Electrolyser at sun, step 2: the use of 24.02 t/day exceeds what its hours allow of 24 t/day",
                        d -> d.electrolysers.set(
                                0, new Plan.Electrolysis("sun", 100, 50, series(450, 300), series(0, 901)))));
    }

    @TestFactory
    Stream<DynamicTest> conditioning() {
        return Stream.of(
                broken(
                        "liquid_truck at sun, step 1: the rate of 9 t/day exceeds what is available of 8 t/day",
                        d -> liquefier(d, true, 8)),
                broken("the new size of 51 t/day exceeds the maximum of 50 t/day", d -> liquefier(d, true, 51)),
                broken(
                        "the size of 9 t/day differs from what exists and is in service of 0",
                        d -> liquefier(d, false, 9)),
                broken(
                        "the new size of 3 t/day is below the minimum of 5 t/day",
                        d -> d.plants.set(1, Draft.sun(0, 200, 0, 0, new Outlet(Build.OPTIONAL, 6, 0, 0)))),
                broken(
                        "smr, the pipeline conditioning: the scenario forbids a new one",
                        d -> d.plants.set(0, Draft.smr(30, new Outlet(Build.FORBIDDEN, 0, 0, 0)))),
                broken("smr, the pipeline conditioning: the scenario requires a new one", d -> {
                    d.plants.set(0, Draft.smr(30, new Outlet(Build.REQUIRED, 0, 0, 0)));
                    d.conditioners.remove(0);
                }));
    }

    @TestFactory
    Stream<DynamicTest> storesAndHubs() {
        return Stream.of(
                broken(
                        "cavern, step 1: the level of 40 t exceeds the size of 39 t",
                        d -> d.stores.set(0, new Plan.Store("cavern", PIPE, 39, series(40, 0)))),
                broken(
                        "cavern, the pipeline store: the size of 101 t exceeds the maximum of 100 t",
                        d -> d.stores.set(0, new Plan.Store("cavern", PIPE, 101, series(40, 0)))),
                broken(
                        "smr, the pipeline store: the size of 51 t exceeds the maximum of 50 t",
                        d -> d.stores.add(new Plan.Store("smr", PIPE, 51, series(0, 0)))),
                broken(
                        "the size of 40 t is below the existing size of 45 t",
                        d -> d.hubs.set(0, new Hub("cavern", "", null, PIPE, 100, 45, 0))),
                broken(
                        "smr, step 1: the use of 13 t/day exceeds the supply of 12 t/day",
                        d -> d.stores.add(new Plan.Store("smr", PIPE, 130, series(130, 0)))),
                broken(
                        "Balance of liquid_truck at depot",
                        d -> d.stores.set(1, new Plan.Store("depot", LIQUID, 10, series(10, 1)))),
                broken(
                        "cavern, step 1: the rate of 4 t/day exceeds what is available of 3 t/day",
                        d -> d.hubCompressors.set(0, new Plan.HubCompressor("cavern", 3, series(4, 0)))),
                broken(
                        "the size of 4 t/day is below the existing size of 5 t/day",
                        d -> d.hubs.set(0, new Hub("cavern", "", null, PIPE, 100, 0, 5))),
                broken(
                        "cavern, step 1: the use of 4 t/day exceeds the supply of 0 t/day",
                        d -> d.hubCompressors.clear()),
                broken("depot, step 2: the supply of 7 t/day differs from the use of 0 t/day", d -> {
                    d.modes.set(1, Draft.liquid(0, 0, new Mode.HubCompressor(1, 1, Draft.LIFE)));
                    d.hubCompressors.add(new Plan.HubCompressor("depot", 9, series(9, 0)));
                }));
    }

    @TestFactory
    Stream<DynamicTest> pipelines() {
        return Stream.of(
                broken(
                        "edge 2 from far to cavern, step 2: the flow of 12 t/day exceeds the capacity of 11 t/day",
                        d -> d.pipes.set(2, new Plan.Pipe(2, true, 0.011, series(-4, -12)))),
                broken(
                        "the size of 120 cm² differs from what exists and is in service of 0",
                        d -> d.pipes.set(0, new Plan.Pipe(0, false, 0.012, series(12, 12)))),
                broken(
                        "the size of 120 cm² is below the existing size of 200",
                        d -> d.pipelineRules.put(0, new PipelineRule(Build.OPTIONAL, 0.02))),
                broken(
                        "smr to near, the pipe: the scenario forbids",
                        d -> d.pipelineRules.put(0, new PipelineRule(Build.FORBIDDEN, 0))),
                broken("far to spare, the pipe: the scenario requires", d -> {
                    d.corridors = Draft.network("smr near 10", "near cavern 10", "far cavern 20", "far spare 1");
                    d.pipelineRules.put(3, new PipelineRule(Build.REQUIRED, 0));
                }),
                broken(
                        "Balance of pipeline at far, step 2: the supply of 0 t/day differs from the use of 24 t/day",
                        d -> d.pipes.set(2, new Plan.Pipe(2, true, 0.012, series(-4, 12)))),
                broken(
                        "Balance of pipeline at junction",
                        d -> d.corridors = Draft.network("junction near 10", "near cavern 10", "far cavern 20")));
    }

    @TestFactory
    Stream<DynamicTest> trucks() {
        return Stream.of(
                broken(
                        "to remote, step 2: the load of 8 t/day exceeds the trips' payload of 7.8 t/day",
                        d -> lastLeg(d, 50, 3.9)),
                broken("the distance of 49 km differs from the quickest road route of 50 km", d -> lastLeg(d, 49, 4)),
                broken("the distance of 60 km differs from the quickest road route of 50 km", d -> lastLeg(d, 60, 4)),
                broken(
                        "to remote: no road joins the two",
                        d -> d.roads = Draft.network("sun depot 25", "bend remote 30")),
                broken(
                        "step 1: the trip time of 21 h/day exceeds the vehicles' working time of 20 h/day",
                        d -> d.fleets.set(0, new Plan.Fleet(LIQUID, 2))),
                broken("exceeds the vehicles' working time of 0 h/day", d -> d.fleets.clear()),
                broken(
                        "the size of 2.1 vehicles is below the existing size of 3",
                        d -> d.modes.set(1, Draft.liquid(0, 3, null))),
                broken("2.1 vehicles are not a whole number", d -> d.wholeTrucks = true),
                broken("step 2: 40.5 trips are not a whole number", d -> {
                    d.wholeTrucks = true;
                    lastLeg(d, 50, 4.05);
                }),
                broken("from remote to depot: trucks go only", d -> emptyRoute(d, LIQUID, "remote", "depot")),
                broken("from sun to cavern: trucks go only", d -> emptyRoute(d, LIQUID, "sun", "cavern")),
                broken("from cavern to far: trucks go only", d -> emptyRoute(d, LIQUID, "cavern", "far")),
                broken("from depot to depot: trucks go only", d -> emptyRoute(d, LIQUID, "depot", "depot")),
                broken("from sun to smr: trucks go only", d -> emptyRoute(d, LIQUID, "sun", "smr")),
                broken("pipeline is not a truck mode", d -> emptyRoute(d, PIPE, "smr", "far")));
    }

    @TestFactory
    Stream<DynamicTest> stations() {
        return Stream.of(
                broken("Station far: it has no mode", d -> d.stationModes.remove("far")),
                broken("Balance of liquid_truck at remote", d -> d.stationModes.put("remote", PIPE)),
                broken(
                        "Balance of liquid_truck at remote, step 2: the supply of 8 t/day differs from the use of 9 t/day",
                        d -> d.stations.set(2, new Station("remote", "", null, series(8, 9), 9, Draft.BOTH))),
                broken(
                        "its mode is liquid_truck, but the scenario allows only [pipeline]",
                        d -> d.stations.set(2, new Station("remote", "", null, series(8, 8), 8, List.of(PIPE)))),
                broken(
                        "the scenario has no stores at stations",
                        d -> d.stores.add(new Plan.Store("near", PIPE, 1, series(0, 0)))),
                broken(
                        "buffer: the size of 5 t exceeds what exists and is in service of 4 t",
                        d -> buffer(d, new Plan.Store("near", PIPE, 5, series(0, 0)))),
                broken(
                        "the station's mode is pipeline",
                        d -> buffer(d, new Plan.Store("near", LIQUID, 1, series(0, 0)))),
                broken("pipeline at near, step 1: the use of 8 t/day exceeds the supply of 7.6 t/day", d -> {
                    // The buffer would feed the pipe that leads on.
                    d.pipes.set(0, new Plan.Pipe(0, true, 0.012, series(7.6, 12)));
                    d.stations.set(0, new Station("near", "", null, series(0, 4), 4, Draft.BOTH));
                    buffer(d, new Plan.Store("near", PIPE, 4, series(0, 4)));
                }));
    }

    @TestFactory
    Stream<DynamicTest> shape() {
        return Stream.of(
                broken(
                        "step 2: the output is NaN",
                        d -> d.reformers.set(0, new Plan.Reforming("smr", series(15, Double.NaN)))),
                broken(
                        "step 1: the flow is -Infinity",
                        d -> d.pipes.set(0, new Plan.Pipe(0, true, 1, series(Double.NEGATIVE_INFINITY, 0)))),
                broken(
                        "the number of vehicles is Infinity",
                        d -> d.fleets.set(0, new Plan.Fleet(LIQUID, Double.POSITIVE_INFINITY))),
                broken(
                        "step 2: the level is -1",
                        d -> d.stores.set(0, new Plan.Store("cavern", PIPE, 40, series(39, -1)))),
                broken(
                        "step 1: bought power is -50",
                        d -> d.electrolysers.set(
                                0, new Plan.Electrolysis("sun", 100, 50, series(500, 300), series(-50, 50)))),
                broken(
                        "the output has 3 values for 2 steps",
                        d -> d.reformers.set(0, new Plan.Reforming("smr", series(15, 15, 15)))),
                broken("Pipe on edge 0: it is listed twice", d -> d.pipes.add(d.pipes.get(0))),
                broken("from sun to depot: it is listed twice", d -> d.routes.add(d.routes.get(0))),
                broken(
                        "Pipe on edge 3: the corridors have no such edge",
                        d -> d.pipes.add(new Plan.Pipe(3, true, 1, series(0, 0)))),
                broken(
                        "Reformer at sun: the scenario has no such reformer",
                        d -> d.reformers.add(new Plan.Reforming("sun", series(0, 0)))),
                broken("Station ghost: the scenario has no such station", d -> d.stationModes.put("ghost", PIPE)),
                broken("the scenario has no site ghost", d -> emptyRoute(d, LIQUID, "sun", "ghost")),
                broken(
                        "the hub's mode is liquid_truck",
                        d -> d.stores.add(new Plan.Store("depot", PIPE, 0, series(0, 0)))),
                broken(
                        "no such hub with a compressor",
                        d -> d.hubCompressors.add(new Plan.HubCompressor("depot", 9, series(9, 7)))),
                broken("from sun to depot: the mode liquid_truck is not switched on", d -> d.modes.remove(1)),
                broken("Pipe on edge 0: the scenario has no pipeline mode", d -> d.modes.remove(0)));
    }

    @Test
    void aMalformedPlanHasNoCost() {
        Draft draft = new Draft();
        draft.plants.removeIf(plant -> plant.source() instanceof Plant.Reformer);
        assertThat(draft.verify().costPerYear()).isNaN();
    }

    private static DynamicTest broken(String violation, Consumer<Draft> tamper) {
        return dynamicTest(violation, () -> {
            Draft draft = new Draft();
            tamper.accept(draft);
            Verification verification = draft.verify();
            assertThat(verification.passed()).isFalse();
            assertThat(verification.violations())
                    .anySatisfy(found -> assertThat(found).contains(violation));
        });
    }

    private static void liquefier(Draft draft, boolean built, double size) {
        draft.conditioners.set(1, new Plan.Conditioner("sun", LIQUID, built, size, series(9, 7)));
    }

    private static void lastLeg(Draft draft, double km, double tripsInStep2) {
        draft.routes.set(1, new Plan.TruckRoute(LIQUID, "depot", "remote", km, series(8, 8), series(4, tripsInStep2)));
    }

    private static void emptyRoute(Draft draft, String mode, String from, String to) {
        draft.routes.add(new Plan.TruckRoute(mode, from, to, 0, series(0, 0), series(0, 0)));
    }

    private static void buffer(Draft draft, Plan.Store store) {
        draft.stationStores = true;
        draft.stores.add(store);
    }
}
