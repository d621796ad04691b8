package org.hyplan.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.hyplan.geo.Location;
import org.hyplan.geo.Network;
import org.hyplan.plan.verify.Verification;
import org.hyplan.plan.verify.Verifier;
import org.hyplan.scenario.Build;
import org.hyplan.scenario.Hub;
import org.hyplan.scenario.Lifetime;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.PipelineRule;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Station;
import org.hyplan.scenario.Technology;
import org.hyplan.scenario.TimeGrid;

/**
 * A scenario and a plan for tests to edit. It starts as two chains over two steps of ten days, in round numbers: new
 * assets cost 20% a year and existing ones 10%, and bought power costs 150 per MWh.
 *
 * <pre>
 * smr ─pipe 10 km─ near ─10 km─ cavern ─20 km─ far
 * sun ─truck 25 km─ depot ─20 km─ bend ─30 km─ remote
 * </pre>
 */
public final class Draft {
    public static final Lifetime LIFE = new Lifetime(10, 0.1);
    public static final String PIPE = "pipeline";
    public static final String LIQUID = "liquid_truck";
    public static final List<String> BOTH = List.of(PIPE, LIQUID);

    public TimeGrid time = TimeGrid.even(2, 10);
    public double discountRate = 0;
    public double carbonPricePerT = 100;
    public Technology technology = technology(OptionalDouble.of(0.5));
    public final List<Mode> modes = listOf(
            new Mode(
                    PIPE,
                    new Mode.Conditioning(0, 10, 0, Double.POSITIVE_INFINITY, 1, 0.2, LIFE),
                    new Mode.Storage(10, 0, LIFE),
                    new Mode.Pipeline(1000, 100_000, 1000, LIFE),
                    new Mode.HubCompressor(5, 2, LIFE),
                    new Mode.StationEquipment(20, 1, LIFE)),
            liquid(0, 0, null));
    public final List<Plant> plants = listOf(
            smr(30, new Plant.Outlet(Build.OPTIONAL, 0, 50, 0)),
            sun(0, 200, 0, 0, new Plant.Outlet(Build.OPTIONAL, 0, 100, 0)));
    public final List<Hub> hubs = listOf(
            new Hub("cavern", "Cavern", new Location(9.2, 45), PIPE, 100, 0, 0),
            new Hub("depot", "Depot", new Location(9.2, 46), LIQUID, 100, 0, 0));
    public final List<Station> stations = listOf(
            new Station("near", "Near", new Location(9.1, 45), series(4, 4), 4, BOTH),
            new Station("far", "Far", new Location(9.4, 45), series(4, 12), 12, BOTH),
            new Station("remote", "Remote", new Location(9.6, 46), series(8, 8), 8, BOTH));
    public Network corridors = network("smr near 10", "near cavern 10", "far cavern 20");
    public Network roads = network("sun depot 25", "bend depot 20", "bend remote 30", "depot remote 60");
    public final Map<Integer, PipelineRule> pipelineRules = new HashMap<>();
    public boolean wholeTrucks;
    public boolean stationStores;

    public final Map<String, String> stationModes = new LinkedHashMap<>();
    public final List<Plan.Reforming> reformers = listOf(new Plan.Reforming("smr", series(15, 15)));
    public final List<Plan.Electrolysis> electrolysers =
            listOf(new Plan.Electrolysis("sun", 100, 50, series(450, 300), series(0, 50)));
    public final List<Plan.Conditioner> conditioners = listOf(
            new Plan.Conditioner("smr", PIPE, true, 15, series(15, 15)),
            new Plan.Conditioner("sun", LIQUID, true, 9, series(9, 7)));
    public final List<Plan.Store> stores = listOf(
            new Plan.Store("cavern", PIPE, 40, series(40, 0)), new Plan.Store("depot", LIQUID, 10, series(10, 0)));
    public final List<Plan.HubCompressor> hubCompressors = listOf(new Plan.HubCompressor("cavern", 4, series(4, 0)));
    public final List<Plan.Pipe> pipes = listOf(
            new Plan.Pipe(0, true, 0.012, series(12, 12)),
            new Plan.Pipe(1, true, 0.008, series(8, 8)),
            new Plan.Pipe(2, true, 0.012, series(-4, -12)));
    public final List<Plan.TruckRoute> routes = listOf(
            new Plan.TruckRoute(LIQUID, "sun", "depot", 25, series(9, 7), series(4.5, 3.5)),
            new Plan.TruckRoute(LIQUID, "depot", "remote", 50, series(8, 8), series(4, 4)));
    public final List<Plan.Fleet> fleets = listOf(new Plan.Fleet(LIQUID, 2.1));

    public Draft() {
        stationModes.put("near", PIPE);
        stationModes.put("far", PIPE);
        stationModes.put("remote", LIQUID);
    }

    /** Without sites and without a plan. */
    public static Draft empty() {
        Draft draft = new Draft();
        List.of(
                        draft.plants,
                        draft.hubs,
                        draft.stations,
                        draft.reformers,
                        draft.electrolysers,
                        draft.conditioners,
                        draft.stores,
                        draft.hubCompressors,
                        draft.pipes,
                        draft.routes,
                        draft.fleets)
                .forEach(List::clear);
        draft.stationModes.clear();
        return draft;
    }

    public Scenario scenario() {
        return new Scenario(
                "Two chains",
                "EUR",
                time,
                discountRate,
                carbonPricePerT,
                technology,
                modes,
                plants,
                hubs,
                stations,
                roads,
                corridors,
                pipelineRules,
                wholeTrucks,
                stationStores);
    }

    public Plan plan() {
        return new Plan(
                stationModes, reformers, electrolysers, conditioners, stores, hubCompressors, pipes, routes, fleets);
    }

    public Verification verify() {
        return Verifier.verify(scenario(), plan());
    }

    public static Series series(double... values) {
        return Series.of(values);
    }

    public static Technology technology(OptionalDouble mwPerSolarMw) {
        return new Technology(
                new Technology.Grid(100, 20, 0.5),
                new Technology.Solar(50, 0.8, 20),
                new Technology.Electrolyser(1000, 50, mwPerSolarMw, LIFE),
                new Technology.Tractor(100_000, LIFE),
                new Technology.Driving(50, 40, 1, 10, 1));
    }

    public static Mode liquid(double lossPerDay, double existingVehicles, Mode.HubCompressor hubCompressor) {
        return new Mode(
                LIQUID,
                new Mode.Conditioning(1e6, 100, 5, 50, 10, 0, LIFE),
                new Mode.Storage(2, lossPerDay, LIFE),
                new Mode.Truck(2, 50, 1, LIFE, existingVehicles),
                hubCompressor,
                new Mode.StationEquipment(10, 0, LIFE));
    }

    public static Plant smr(double maxTPerDay, Plant.Outlet outlet) {
        return new Plant(
                "smr", "Reformer", new Location(9, 45), new Plant.Reformer(maxTPerDay, 2, 1), Map.of(PIPE, outlet));
    }

    public static Plant sun(
            double minMw, double maxMw, double existingMw, double existingElectrolyserMw, Plant.Outlet outlet) {
        return new Plant(
                "sun",
                "Solar farm",
                new Location(9, 46),
                new Plant.SolarElectrolysis(
                        minMw, maxMw, existingMw, existingElectrolyserMw, List.of(series(0, 1), series(0, 0.25))),
                Map.of(LIQUID, outlet));
    }

    /** Each link is "from to km". */
    public static Network network(String... links) {
        List<String> ids = new ArrayList<>();
        List<Network.Edge> edges = new ArrayList<>();
        for (String link : links) {
            List<String> parts = List.of(link.split(" ", -1));
            parts.subList(0, 2).stream().filter(id -> !ids.contains(id)).forEach(ids::add);
            edges.add(new Network.Edge(
                    ids.indexOf(parts.get(0)), ids.indexOf(parts.get(1)), Double.parseDouble(parts.get(2)), List.of()));
        }
        return new Network(ids.stream().map(id -> new Network.Node(id, null)).toList(), edges);
    }

    @SafeVarargs
    private static <T> List<T> listOf(T... items) {
        return new ArrayList<>(List.of(items));
    }
}
