package org.hyplan.scenario.network;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyplan.geo.Network;
import org.hyplan.scenario.Build;
import org.hyplan.scenario.Hub;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.PipelineRule;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Station;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.site.Modes;
import org.hyplan.scenario.site.Sites;
import org.jgrapht.alg.util.UnionFind;

/** Checks that hydrogen can get to every station, whatever it costs. */
public final class Reach {
    private Reach() {}

    public static void check(List<Mode> modes, Sites sites, Networks networks, Findings findings) {
        Map<String, Set<String>> reachedByMode = new HashMap<>();
        modes.forEach(mode -> reachedByMode.put(mode.name(), reached(sites.plants(), networks, mode)));
        Network roads = networks.roads();
        Network corridors = networks.corridors();
        boolean oneWays = roads.edges().stream().anyMatch(edge -> edge.traffic().oneWay());
        for (Station station : sites.stations()) {
            boolean modesAreValid =
                    !station.modes().isEmpty() && reachedByMode.keySet().containsAll(station.modes());
            if (modesAreValid
                    && !networks.isUnplaced(station)
                    && station.modes().stream()
                            .noneMatch(mode ->
                                    reachedByMode.getOrDefault(mode, Set.of()).contains(station.id()))) {
                findings.error(
                        sites.row(station),
                        "no plant can reach " + station.name() + " by " + String.join(" or ", station.modes())
                                + ". Link it to a plant under roads or corridors, check how links spell its id, or"
                                + " lift what forbids the way."
                                + (oneWays ? " Trucks also need a way back along the one-way roads." : ""));
            }
        }
        for (Hub hub : sites.hubs()) {
            if (!reachedByMode.getOrDefault(hub.mode(), Set.of()).contains(hub.id())) {
                findings.warn(sites.row(hub), "no plant can reach this hub by " + hub.mode() + ", so it stays unused.");
            }
        }
        for (Plant plant : sites.plants()) {
            if (roads.indexOf(plant.id()).isEmpty()
                    && corridors.indexOf(plant.id()).isEmpty()) {
                findings.warn(sites.row(plant), "this plant is on no network, so it can deliver nothing.");
            }
        }
    }

    /** The ids of the nodes that the mode joins to a plant that can feed it. */
    private static Set<String> reached(List<Plant> plants, Networks networks, Mode mode) {
        boolean piped = Modes.isPiped(mode);
        Network network = piped ? networks.corridors() : networks.roads().withoutOneWayTraps();
        Map<Integer, PipelineRule> rules = networks.pipelineRules();
        IntPredicate open = edge -> !piped || isUsable(rules.getOrDefault(edge, PipelineRule.OPEN));
        UnionFind<Integer> parts = new UnionFind<>(
                IntStream.range(0, network.nodes().size()).boxed().collect(Collectors.toSet()));
        IntStream.range(0, network.edges().size())
                .filter(open)
                .mapToObj(network.edges()::get)
                .forEach(edge -> parts.union(edge.from(), edge.to()));
        Set<Integer> fed = new HashSet<>();
        for (Plant plant : plants) {
            Plant.Outlet outlet = plant.outlet(mode);
            if (outlet.conditioning() != Build.FORBIDDEN || outlet.existingConditioningTPerDay() > 0) {
                network.indexOf(plant.id()).ifPresent(node -> fed.add(parts.find(node)));
            }
        }
        return IntStream.range(0, network.nodes().size())
                .filter(node -> fed.contains(parts.find(node)))
                .mapToObj(node -> network.nodes().get(node).id())
                .collect(Collectors.toSet());
    }

    static boolean isUsable(PipelineRule rule) {
        return rule.build() != Build.FORBIDDEN || rule.existingAreaM2() > 0;
    }
}
