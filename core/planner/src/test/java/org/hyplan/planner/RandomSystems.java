package org.hyplan.planner;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import org.hyplan.geo.Network;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Lifetime;
import org.hyplan.scenario.Policy;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Sizing;
import org.hyplan.scenario.TimeGrid;

/** Small seeded energy systems that mix every feature. The same seed gives the same assets in every year. */
final class RandomSystems {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    private final Random random;
    private final int steps;
    /** Falls or rises from year to year. */
    private final double priceLevel;

    private final double demandLevel;
    private final List<EnergySystem.Unit> units = new ArrayList<>();
    private final List<EnergySystem.Store> stores = new ArrayList<>();
    private final List<EnergySystem.Link> links = new ArrayList<>();
    private final List<EnergySystem.Demand> demands = new ArrayList<>();

    private RandomSystems(long seed, int steps, double priceLevel, double demandLevel) {
        random = new Random(seed * 0x9E3779B97F4A7C15L + 1);
        this.steps = steps;
        this.priceLevel = priceLevel;
        this.demandLevel = demandLevel;
    }

    static Scenario of(long seed, TimeGrid time) {
        return of(seed, time, 1, 1);
    }

    static Scenario of(long seed, TimeGrid time, double priceLevel, double demandLevel) {
        RandomSystems draw = new RandomSystems(seed, time.steps(), priceLevel, demandLevel);
        Network none = new Network(List.of(), List.of());
        return new Scenario(
                "random",
                "EUR",
                time,
                0.06,
                60,
                RandomScenarios.of(0).technology(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                none,
                none,
                Map.of(),
                false,
                false,
                draw.system(),
                draw.policy(),
                null);
    }

    /** Only the node n0, so that a year in blocks takes a second or two. */
    static Scenario atOneNode(long seed, TimeGrid time) {
        return Rewrite.parts(
                of(seed, time),
                (path, part) -> path.equals("system.links")
                        ? List.of()
                        : path.matches("system\\.\\w+") && part instanceof List<?> list
                                ? list.subList(0, list.size() / 2)
                                : part);
    }

    /** A system for a region's plants to draw on, with the nodes n0 and n1. */
    static EnergySystem supplying(long seed, TimeGrid time) {
        return new RandomSystems(seed, time.steps(), 1, 1).system();
    }

    private Policy policy() {
        return new Policy(
                oneIn(3) ? between(1e5, 4e5) : NO_LIMIT,
                oneIn(3) ? between(0.1, 0.8) : 0,
                oneIn(4) ? between(10, 300) : 0,
                NO_LIMIT,
                NO_LIMIT);
    }

    private EnergySystem system() {
        List<String> nodes = List.of("n0", "n1");
        nodes.forEach(this::equip);
        link("line", Carrier.POWER, 150_000, 50);
        link("pipe", Carrier.HYDROGEN, 200_000, 0);
        return new EnergySystem(
                nodes.stream().map(id -> new EnergySystem.Node(id, id, null)).toList(), demands, units, stores, links);
    }

    private void equip(String node) {
        double mw = demandLevel * between(30, 150);
        double tPerDay = demandLevel * between(5, 40);
        demands.add(new EnergySystem.Demand(
                node, Carrier.POWER, Series.of(steps, step -> mw * between(0.6, 1.3)), oneIn(2) ? 3000 : NO_LIMIT));
        demands.add(new EnergySystem.Demand(
                node,
                Carrier.HYDROGEN,
                oneIn(2) ? Series.of(tPerDay) : Series.of(steps, step -> tPerDay * between(0.8, 1.2)),
                oneIn(2) ? 50_000 : NO_LIMIT));
        double phase = between(0, 6);
        Series weather =
                Series.of(steps, step -> between(0.1, 1) * (0.6 + 0.4 * Math.sin(phase + 6.28 * step / steps)));
        unit(
                "wind",
                node,
                Carrier.POWER,
                0,
                sizing(1.1e6, 0),
                new EnergySystem.Running(weather, 0, 0, NO_LIMIT, 0, false),
                Series.of(0),
                0);
        unit(
                "gas",
                node,
                Carrier.POWER,
                0,
                sizing(7e5, 120),
                new EnergySystem.Running(
                        Series.of(1), 0, oneIn(2) ? 0.4 : 0, oneIn(2) ? 0.05 : NO_LIMIT, oneIn(4) ? 0.3 : 0, false),
                Series.of(between(30, 70)),
                0.35);
        unit(
                "grid",
                node,
                Carrier.POWER,
                0,
                null,
                EnergySystem.Running.FREE,
                Series.of(steps, step -> between(100, 400)),
                0.1);
        unit(
                "electrolyser",
                node,
                Carrier.HYDROGEN,
                50.0 / 24,
                sizing(1.2e6, 0),
                new EnergySystem.Running(Series.of(1), oneIn(3) ? 0.1 : 0, 0, NO_LIMIT, 0, false),
                Series.of(oneIn(3) ? -200 : 50),
                0);
        unit(
                "reformer",
                node,
                Carrier.HYDROGEN,
                0,
                sizing(1.3e6, 10),
                new EnergySystem.Running(Series.of(1), 0, 0, NO_LIMIT, 0, oneIn(3)),
                Series.of(between(1000, 2500)),
                9);
        store("battery", node, Carrier.POWER, 30_000, 2e5);
        store("cavern", node, Carrier.HYDROGEN, 15_000, 60_000);
    }

    private void unit(
            String kind,
            String node,
            Carrier product,
            double mwPerRate,
            Sizing sizing,
            EnergySystem.Running running,
            Series cost,
            double co2) {
        List<EnergySystem.Exchange> exchanges = new ArrayList<>(List.of(new EnergySystem.Exchange(node, product, 1)));
        if (mwPerRate > 0) {
            exchanges.add(new EnergySystem.Exchange(node, Carrier.POWER, -mwPerRate));
        }
        units.add(new EnergySystem.Unit(
                kind + "@" + node,
                kind,
                node,
                product,
                exchanges,
                sizing,
                running,
                List.of(new EnergySystem.RunningCost("variable", cost)),
                co2,
                mwPerRate > 0,
                kind.equals("reformer") && oneIn(3)));
    }

    private void store(String kind, String node, Carrier carrier, double capexPerAmount, double capexPerRate) {
        stores.add(new EnergySystem.Store(
                kind + "@" + node,
                kind,
                node,
                carrier,
                sizing(capexPerAmount, 0),
                oneIn(4) ? null : sizing(capexPerRate, 0),
                between(0.9, 1),
                between(0.9, 1),
                oneIn(3) ? 0.002 : 0,
                oneIn(3) ? 0.2 : 0,
                carrier.isPower() ? List.of() : List.of(new EnergySystem.Exchange(node, Carrier.POWER, -0.05)),
                oneIn(3) ? 1 : 0,
                oneIn(3) ? 2 : 0));
    }

    private void link(String kind, Carrier carrier, double capex, double existing) {
        boolean oneWay = oneIn(4);
        links.add(new EnergySystem.Link(
                kind,
                kind,
                "n0",
                "n1",
                carrier,
                100,
                sizing(capex, existing),
                oneIn(2) ? 1 : 0.98,
                oneIn(2) ? 0 : 1.5,
                oneWay,
                oneWay && oneIn(2) ? 1 : 0,
                oneIn(5) ? 0.4 : 0,
                oneIn(5),
                !carrier.isPower() && oneIn(2) ? 0.5 : 0,
                List.of()));
    }

    private Sizing sizing(double typicalCapex, double mostExisting) {
        double capex = priceLevel * typicalCapex * between(0.7, 1.3);
        Lifetime life = new Lifetime(oneIn(3) ? 8 : 25, 0.02);
        List<Sizing.Tier> tiers =
                new ArrayList<>(List.of(new Sizing.Tier(NO_LIMIT, capex, oneIn(4) ? capex / 100 : 0, List.of(), life)));
        if (oneIn(4)) {
            tiers.add(new Sizing.Tier(between(1, 20), capex / 2, 0, List.of(), life));
        }
        if (oneIn(8)) {
            tiers.add(new Sizing.Tier(
                    NO_LIMIT,
                    0,
                    0,
                    List.of(
                            new Sizing.Point(oneIn(2) ? 0 : 2, 5 * capex),
                            new Sizing.Point(20, 20 * capex),
                            new Sizing.Point(200, 120 * capex)),
                    life));
        }
        return new Sizing(
                between(0, 1) * mostExisting,
                oneIn(10) ? 3 : 0,
                NO_LIMIT,
                oneIn(10) ? 150 : NO_LIMIT,
                capex / 100,
                oneIn(2) ? OptionalDouble.of(capex / 500) : OptionalDouble.empty(),
                tiers);
    }

    private boolean oneIn(int count) {
        return random.nextInt(count) == 0;
    }

    private double between(double low, double high) {
        return random.nextDouble(low, high);
    }
}
