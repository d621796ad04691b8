package org.hyplan.planner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.geo.Network;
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

/** Small seeded regions that mix every feature of the model, at prices where each mode sometimes wins. */
public final class RandomScenarios {
    private final Random random;
    private final TimeGrid time;
    private final boolean brownfield;

    private RandomScenarios(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        int steps = 2 + random.nextInt(7);
        double[] weights =
                random.doubles(steps, 1, random.nextBoolean() ? 1.000001 : 3).toArray();
        double total = Arrays.stream(weights).sum();
        time = new TimeGrid(Series.of(steps, step -> 364 * weights[step] / total));
        brownfield = random.nextInt(3) == 0;
    }

    public static Scenario of(long seed) {
        return new RandomScenarios(seed).scenario(false);
    }

    /** Smaller, and with payloads so large that a step has only a few trips. */
    public static Scenario withWholeTrucks(long seed) {
        return new RandomScenarios(seed).scenario(true);
    }

    /** The same region with grid power and driving at other prices. */
    public static Scenario repriced(Scenario old, double factor) {
        Technology was = old.technology();
        Technology technology = new Technology(
                new Technology.Grid(factor * was.grid().buyPerMwh(), was.grid().sellPerMwh(), 0.12),
                was.solar(),
                was.electrolyser(),
                was.tractor(),
                new Technology.Driving(50, factor * 35, 1, 5.5, 0.85));
        return new Scenario(
                old.name(),
                old.currency(),
                old.time(),
                old.discountRate(),
                old.carbonPricePerT(),
                technology,
                old.modes(),
                old.plants(),
                old.hubs(),
                old.stations(),
                old.roads(),
                old.corridors(),
                old.pipelineRules(),
                old.wholeTrucks(),
                old.stationStores());
    }

    /** The same region with speeds on its roads, and with one-way roads that all have a longer way back. */
    public static Scenario withTraffic(Scenario plain, long seed) {
        RandomScenarios draw = new RandomScenarios(seed);
        List<Network.Edge> edges = new ArrayList<>();
        for (Network.Edge edge : plain.roads().edges()) {
            boolean oneWay = draw.random.nextInt(3) == 0;
            edges.add(new Network.Edge(
                    edge.from(),
                    edge.to(),
                    edge.lengthKm(),
                    List.of(),
                    Network.Traffic.of(oneWay, draw.pick(List.of(0.0, 15.0, 40.0, 90.0)))));
            if (oneWay) {
                edges.add(new Network.Edge(
                        edge.to(),
                        edge.from(),
                        edge.lengthKm() * draw.between(1, 3),
                        List.of(),
                        Network.Traffic.of(true, draw.between(20, 90))));
            }
        }
        return new Scenario(
                plain.name(),
                plain.currency(),
                plain.time(),
                plain.discountRate(),
                plain.carbonPricePerT(),
                plain.technology(),
                plain.modes(),
                plain.plants(),
                plain.hubs(),
                plain.stations(),
                new Network(plain.roads().nodes(), edges),
                plain.corridors(),
                plain.pipelineRules(),
                plain.wholeTrucks(),
                plain.stationStores());
    }

    private Scenario scenario(boolean wholeTrucks) {
        List<Mode> modes = modes(wholeTrucks ? 300 : 1);
        List<String> names = modes.stream().map(Mode::name).toList();
        List<Plant> plants = IntStream.range(0, wholeTrucks ? 2 : 2 + random.nextInt(3))
                .mapToObj(i -> plant(i, modes))
                .toList();
        List<Hub> hubs = IntStream.range(0, random.nextInt(wholeTrucks ? 2 : 4))
                .mapToObj(i -> {
                    double existing = sometimes(100);
                    return new Hub(
                            "hub-" + i, "", null, pick(names), existing + between(100, 4000), existing, sometimes(5));
                })
                .toList();
        List<Station> stations = IntStream.range(0, wholeTrucks ? 2 : 3 + random.nextInt(6))
                .mapToObj(i -> station(i, names))
                .toList();
        List<String> ids = new ArrayList<>(List.of("junction-1", "junction-2", "junction-3"));
        Stream.of(plants, hubs, stations).flatMap(List::stream).forEach(site -> ids.add(site.id()));
        Network corridors = network(ids, random.nextBoolean() ? 0 : 3);
        Map<Integer, PipelineRule> rules = new HashMap<>();
        for (int i = 0; brownfield && names.contains("pipeline") && i < 3; i++) {
            rules.put(
                    random.nextInt(corridors.edges().size()),
                    new PipelineRule(pick(List.of(Build.values())), sometimes(0.004)));
        }
        Technology technology = new Technology(
                new Technology.Grid(between(80, 260), between(0, 40), 0.12),
                new Technology.Solar(51, 0.75, 25),
                new Technology.Electrolyser(
                        580,
                        49,
                        random.nextInt(4) == 0 ? OptionalDouble.empty() : OptionalDouble.of(between(0.3, 0.7)),
                        new Lifetime(20, 0.03)),
                new Technology.Tractor(160_000, new Lifetime(8, 0.12)),
                new Technology.Driving(50, 35, between(0.3, 2), 5.5, 0.85));
        return new Scenario(
                "random",
                "EUR",
                time,
                pick(List.of(0.0, 0.05, 0.08)),
                90,
                technology,
                modes,
                plants,
                hubs,
                stations,
                network(ids, 4),
                corridors,
                rules,
                wholeTrucks,
                wholeTrucks || random.nextInt(3) == 0);
    }

    private List<Mode> modes(double truckScale) {
        Lifetime life = new Lifetime(20, 0.03);
        Mode.Storage vessel = new Mode.Storage(pick(List.of(10.0, 30.0, 500.0)), pick(List.of(0.0, 0.0, 0.001)), life);
        List<Mode> modes = new ArrayList<>(List.of(
                new Mode(
                        "pipeline",
                        new Mode.Conditioning(0, 58, 0, Double.POSITIVE_INFINITY, 0.58, 0.005, life),
                        vessel,
                        new Mode.Pipeline(between(50_000, 400_000), 4e6, 7387, life),
                        new Mode.HubCompressor(57, 0.4, life),
                        new Mode.StationEquipment(650, 0.4, life)),
                new Mode(
                        "gas_truck",
                        new Mode.Conditioning(0, 125, 0, Double.POSITIVE_INFINITY, 1.54, 0.005, life),
                        vessel,
                        new Mode.Truck(
                                truckScale * between(0.4, 1.2), 355, 1.5 * truckScale, life, Math.floor(sometimes(3))),
                        null,
                        new Mode.StationEquipment(355, 0, life)),
                new Mode(
                        "liquid_truck",
                        new Mode.Conditioning(
                                between(0, 2e7),
                                between(200, 1048),
                                between(0, 30),
                                between(40, 200),
                                between(1, 6),
                                0.0165,
                                life),
                        new Mode.Storage(between(5, 25), 0.0003, life),
                        new Mode.Truck(truckScale * 4.3, 207, 3 * truckScale, life, 0),
                        null,
                        new Mode.StationEquipment(100, 0, life))));
        if (random.nextInt(4) == 0) {
            modes.remove(random.nextInt(3));
        }
        return modes;
    }

    private Plant plant(int index, List<Mode> modes) {
        Map<String, Plant.Outlet> outlets = new HashMap<>();
        for (Mode mode : modes) {
            double existingT = sometimes(30);
            outlets.put(
                    mode.name(),
                    new Plant.Outlet(
                            brownfield && random.nextInt(4) == 0 ? pick(List.of(Build.values())) : Build.OPTIONAL,
                            sometimes(10),
                            existingT + pick(List.of(0.0, 50.0, 1500.0)),
                            existingT));
        }
        if (index == 0 || random.nextInt(6) == 0) {
            return new Plant(
                    "plant-" + index, "", null, new Plant.Reformer(between(2, 40), between(1.5, 4), 1), outlets);
        }
        List<Series> sun = IntStream.range(0, time.steps())
                .mapToObj(step -> {
                    double noon = between(0.15, 0.9);
                    return Series.of(0, 0, 0, 0.4 * noon, noon, 0.7 * noon, 0, 0);
                })
                .toList();
        double existingMw = sometimes(100);
        return new Plant(
                "plant-" + index,
                "",
                null,
                new Plant.SolarElectrolysis(sometimes(150), between(150, 2000), existingMw, sometimes(50), sun),
                outlets);
    }

    private Station station(int index, List<String> modes) {
        double size =
                random.nextInt(20) == 0 && index > 0 ? 0 : random.nextBoolean() ? between(0.3, 3) : between(5, 35);
        boolean flat = random.nextBoolean();
        Series demand = Series.of(time.steps(), step -> flat ? size : size * between(0.5, 1.5));
        return new Station(
                "station-" + index,
                "",
                null,
                demand,
                demand.max(),
                brownfield && random.nextInt(5) == 0 ? List.of(pick(modes)) : modes);
    }

    /** A random tree, with some more edges. */
    private Network network(List<String> ids, int extraEdges) {
        List<String> order = new ArrayList<>(ids);
        Collections.shuffle(order, random);
        List<Network.Edge> edges = new ArrayList<>();
        for (int i = 1; i < order.size() + extraEdges; i++) {
            int to = i < order.size() ? i : 1 + random.nextInt(order.size() - 1);
            int from = random.nextInt(to);
            edges.add(
                    random.nextBoolean()
                            ? new Network.Edge(from, to, between(3, 90), List.of())
                            : new Network.Edge(to, from, between(3, 90), List.of()));
        }
        return new Network(order.stream().map(id -> new Network.Node(id, null)).toList(), edges);
    }

    private double sometimes(double most) {
        return brownfield && random.nextInt(3) == 0 ? between(0, most) : 0;
    }

    private double between(double low, double high) {
        return random.nextDouble(low, high);
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
