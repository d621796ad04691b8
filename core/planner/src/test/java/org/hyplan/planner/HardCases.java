package org.hyplan.planner;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.hyplan.geo.Network;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Sizing;
import org.hyplan.scenario.TimeGrid;

/** Seeded changes that take a random scenario to where solvers and shortcuts go wrong. */
final class HardCases {
    static final TimeGrid SEASONS = TimeGrid.even(4, 91.25);

    private static final double HUGE = 1e9;
    private static final Pattern LIMIT =
            Pattern.compile(".*\\.(maxTPerDay|maxStorageT|max|maxNewPerYear|capexCurve\\.2\\.size)");
    private static final Pattern PRICE = Pattern.compile(
            "(plants\\.[1-9].*costPerKg|modes.*\\.(capexIfBuilt|capexPerKg|capexPerKm|capexPerKgPerDay)|.*rationingPerAmount|.*tiers\\.\\d\\.capexPerUnit)");

    private HardCases() {}

    /** A region, a system, or a roll-out of either. */
    static Scenario anyKind(long seed) {
        return switch ((int) (seed % 6)) {
            case 0, 3 -> RandomScenarios.of(seed);
            case 1, 4 -> RandomSystems.of(seed, SEASONS);
            case 2 -> withFiguresByYear(smallRollout(seed / 6), seed);
            default -> RandomRollouts.ofSystem(seed / 6, SEASONS, Integer.MAX_VALUE);
        };
    }

    /** Two plants, three stations and at most four steps, as a roll-out of more takes the plain formulation many seconds. */
    static Scenario smallRollout(long seed) {
        long brief = LongStream.iterate(seed, other -> other + 1_000_003)
                .filter(other -> RandomScenarios.of(other).time().steps() <= 4)
                .findFirst()
                .orElseThrow();
        return Rewrite.parts(
                RandomRollouts.ofRegion(brief, Integer.MAX_VALUE),
                (path, part) -> path.endsWith("plants")
                        ? ((List<?>) part).subList(0, 2)
                        : path.endsWith("stations") ? ((List<?>) part).subList(0, 3) : part);
    }

    /** Some limits become 1e9 for "no limit", and some prices 1e9 for "never". */
    static Scenario withHugeFigures(Scenario scenario, long seed) {
        return Rewrite.figures(scenario, (path, figure) -> {
            // The same in every year of a roll-out.
            String inYear = path.replaceFirst("^rollout\\.earlierYears\\.\\d\\.", "");
            double draw = random(seed + inYear.hashCode()).nextDouble();
            boolean huge = (LIMIT.matcher(inYear).matches() && draw < 0.4)
                    || (PRICE.matcher(inYear).matches() && draw < 0.1 && figure > 0);
            return huge ? HUGE : figure;
        });
    }

    /** Stores whose limits come and go, solar power that sells at a profit, and a limit on new pipes. */
    static Scenario withFiguresByYear(Scenario rollout, long seed) {
        Random random = random(seed);
        double sale = random.nextInt(3) == 0 ? 60 : 20;
        double kmPerYear = random.nextInt(3) == 0 ? random.nextDouble(5, 60) : Double.POSITIVE_INFINITY;
        return Rewrite.parts(rollout, (path, part) -> {
            if (part instanceof Plant.Outlet outlet && random.nextInt(4) == 0) {
                return Rewrite.with(outlet, "maxStorageT", outlet.existingStorageT());
            }
            return path.endsWith("sellPerMwh") ? sale : path.endsWith("maxNewPipelineKmPerYear") ? kmPerYear : part;
        });
    }

    /** A market at the first node, with spikes of either sign. Purchases and sales have a size or none, so some cases are unbounded. */
    static Scenario withMarket(Scenario scenario, long seed) {
        Random random = random(seed);
        int steps = scenario.time().steps();
        double level = random.nextDouble(15, 70);
        double[] prices = random.doubles(steps, 0.5 * level, 1.5 * level).toArray();
        for (int spikes = random.nextInt(4); spikes > 0; spikes--) {
            prices[random.nextInt(steps)] =
                    random.nextBoolean() ? random.nextDouble(500, 5000) : -random.nextDouble(10, 3000);
        }
        List<EnergySystem.Unit> units = new ArrayList<>(scenario.system().units());
        units.removeIf(unit -> unit.technology().equals("grid"));
        units.add(trade("purchase", 1, Series.of(steps, step -> prices[step] + 2), random));
        if (random.nextInt(4) > 0) {
            units.add(trade("sale", -1, Series.of(steps, step -> -prices[step]), random));
        }
        boolean limited = random.nextInt(4) > 0;
        return Rewrite.figures(
                Rewrite.with(scenario, "system.units", units),
                (path, figure) -> limited && path.matches("system\\.(units\\.[0-3]\\.sizing|stores.*(room|rate))\\.max")
                        ? 2000
                        : figure);
    }

    /** A junction in the middle of every link that has no rule. */
    static Scenario withSplitLinks(Scenario scenario) {
        return Rewrite.parts(
                scenario,
                (path, part) -> part instanceof Network network
                        ? split(
                                network,
                                path.endsWith("corridors")
                                        ? scenario.pipelineRules().keySet()
                                        : Set.of())
                        : part);
    }

    static Random random(long seed) {
        return new Random(seed * 0x9E3779B97F4A7C15L + 2);
    }

    private static Network split(Network network, Set<Integer> spared) {
        List<Network.Node> nodes = new ArrayList<>(network.nodes());
        List<Network.Edge> edges = new ArrayList<>(network.edges());
        for (int i = 0; i < network.edges().size(); i++) {
            Network.Edge edge = edges.get(i);
            if (!spared.contains(i)) {
                edges.set(i, new Network.Edge(edge.from(), nodes.size(), 0.3 * edge.lengthKm(), List.of()));
                edges.add(new Network.Edge(nodes.size(), edge.to(), 0.7 * edge.lengthKm(), List.of()));
                nodes.add(new Network.Node("middle-" + i, null));
            }
        }
        return new Network(nodes, edges);
    }

    private static EnergySystem.Unit trade(String id, int sign, Series price, Random random) {
        double mw = random.nextBoolean() ? HUGE : random.nextDouble(50, 400);
        Sizing size = random.nextBoolean()
                ? null
                : new Sizing(
                        sign > 0 ? Math.min(mw, 1e4) : mw,
                        0,
                        Double.POSITIVE_INFINITY,
                        Double.POSITIVE_INFINITY,
                        0,
                        OptionalDouble.empty(),
                        List.of());
        return new EnergySystem.Unit(
                id,
                id,
                "n0",
                Carrier.POWER,
                List.of(new EnergySystem.Exchange("n0", Carrier.POWER, sign)),
                size,
                EnergySystem.Running.FREE,
                List.of(new EnergySystem.RunningCost("price", price)),
                0,
                false,
                false);
    }
}
