package org.hyplan.planner.pipe;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hyplan.component.Name;
import org.hyplan.geo.Network;
import org.hyplan.planner.context.Rate;
import org.hyplan.planner.context.YearContext;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Sum;
import org.hyplan.planner.lp.Variable;
import org.hyplan.scenario.Build;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Station;
import org.hyplan.scenario.TimeGrid;
import org.jgrapht.alg.util.UnionFind;

/**
 * Over a year, a station's hydrogen comes from plants that built pipes join it to. Without these rows, a sliver of a pipe
 * carries a plant's whole output to stations that are joined to another plant.
 *
 * <p>Seen from a plant, what lies beyond any distance falls into regions. A region is joined only if a segment into it is
 * built, and the region around it is joined. On a tree that says all; among loops, only the narrow places count.
 */
final class SupplyReach {
    /** A region with more segments into it is as good as joined, and its row would only slow the solver. */
    private static final int MOST_WAYS_IN = 3;

    /** Without it the plants' rows would all bind at every solution, and leave the barrier method no interior. */
    private static final double ROOM = 1e-3;

    private final YearContext model;
    private final List<Pipe> pipes;
    private final LeafEdges leaves;
    private final List<List<Integer>> incident;

    SupplyReach(YearContext model, List<Pipe> pipes, LeafEdges leaves) {
        this.model = model;
        this.pipes = pipes;
        this.leaves = leaves;
        incident = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(model.scenario().corridors().nodes().size())
                .toList();
        for (int i = 0; i < pipes.size(); i++) {
            incident.get(pipes.get(i).segment().from()).add(i);
            incident.get(pipes.get(i).segment().to()).add(i);
        }
    }

    void add(Mode mode) {
        LinearProgram program = model.program();
        Network network = model.scenario().corridors();
        TimeGrid time = model.scenario().time();
        List<Plant> plants = model.topology().senders(mode).stream()
                .filter(plant -> network.indexOf(plant.id()).isPresent())
                .toList();
        if (plants.size() < 2 || model.topology().allowsShortfall()) {
            return;
        }
        List<Map<Integer, Linear>> joined = plants.stream()
                .map(plant -> joinedTo(plant.id(), network.indexOf(plant.id()).orElseThrow()))
                .toList();
        List<Sum> supplied = Stream.generate(Sum::new).limit(plants.size()).toList();
        for (Station station : model.topology().customers(mode)) {
            double tPerDay = time.yearly(station.demandTPerDay()) / time.totalDays();
            OptionalInt node = network.indexOf(station.id());
            if (tPerDay > 0 && node.isPresent()) {
                Sum shares = new Sum();
                for (int plant = 0; plant < plants.size(); plant++) {
                    Linear isJoined = joined.get(plant).get(node.getAsInt());
                    if (isJoined != null) {
                        String name = plants.get(plant).id() + "." + station.id();
                        Variable share = program.variable("piped_share." + name, 0, LinearProgram.UNLIMITED);
                        if (isJoined instanceof Variable) {
                            program.atMost("piped_share." + name, share, isJoined);
                        }
                        shares.add(share);
                        supplied.get(plant).add(share, tPerDay);
                    }
                }
                program.equal(
                        "piped_shares." + station.id(),
                        shares,
                        model.decisions().mode(station, mode));
            }
        }
        for (int plant = 0; plant < plants.size(); plant++) {
            Rate sent =
                    model.sites().flowOf(Name.atSite("sent", plants.get(plant).id(), mode.name()));
            Sum mean = new Sum();
            model.sites().slots().forEach(slot -> mean.add(sent.at(slot.index()), slot.days() / time.totalDays()));
            program.atMost("piped_from." + plants.get(plant).id(), supplied.get(plant), mean.times(1 + ROOM));
        }
    }

    /** By each node that a pipe could reach: what is 1 if it is joined to the plant. */
    private Map<Integer, Linear> joinedTo(String plant, int source) {
        List<Integer> nearFirst = byDistance(source);
        // From far to near, each node founds a region that takes in those of its farther neighbours.
        Map<Integer, Integer> around = new HashMap<>();
        Map<Integer, Set<Integer>> waysIn = new HashMap<>();
        Map<Integer, Linear> built = new HashMap<>();
        UnionFind<Integer> regions = new UnionFind<>(new HashSet<>(nearFirst));
        Map<Integer, Integer> founders = new HashMap<>();
        for (int place = nearFirst.size() - 1; place >= 0; place--) {
            int node = nearFirst.get(place);
            Set<Integer> ways = new TreeSet<>();
            for (int segment : incident.get(node)) {
                int other = pipes.get(segment).segment().opposite(node);
                Integer inner = founders.remove(regions.find(other));
                if (inner != null) {
                    around.put(inner, node);
                    ways.addAll(requireNonNull(waysIn.remove(inner)));
                    regions.union(node, other);
                }
            }
            incident.get(node).forEach(segment -> {
                if (!ways.remove(segment)) {
                    ways.add(segment);
                }
            });
            waysIn.put(node, ways);
            founders.put(regions.find(node), node);
            if (ways.size() <= MOST_WAYS_IN && ways.stream().allMatch(this::mayBeAbsent)) {
                Sum any = new Sum();
                ways.forEach(segment -> any.add(pipes.get(segment).built()));
                built.put(node, any);
            }
        }
        Map<Integer, Linear> joined = new HashMap<>(Map.of(source, Linear.constant(1)));
        for (int node : nearFirst.subList(1, nearFirst.size())) {
            Linear outer = requireNonNull(joined.get(around.get(node)));
            Linear way = built.get(node);
            if (way == null) {
                joined.put(node, outer);
            } else {
                String name = "joined." + plant + "." + node;
                Variable own = model.program().variable(name, 0, LinearProgram.UNLIMITED);
                model.program().atMost(name, own, outer);
                model.program().atMost(name, own, way);
                joined.put(node, own);
            }
        }
        return joined;
    }

    /** A leaf edge is built whenever a station behind it is piped, and so needs no row here. */
    private boolean mayBeAbsent(int segment) {
        return !leaves.tips().containsKey(segment)
                && pipes.get(segment).segment().rule().existingAreaM2() == 0
                && pipes.get(segment).segment().rule().build() == Build.OPTIONAL;
    }

    private List<Integer> byDistance(int source) {
        Set<Integer> settled = new LinkedHashSet<>();
        PriorityQueue<Map.Entry<Integer, Double>> open = new PriorityQueue<>(Map.Entry.comparingByValue());
        open.add(Map.entry(source, 0.0));
        while (!open.isEmpty()) {
            Map.Entry<Integer, Double> next = open.remove();
            if (settled.add(next.getKey())) {
                incident.get(next.getKey()).stream()
                        .map(segment -> pipes.get(segment).segment())
                        .forEach(segment -> open.add(
                                Map.entry(segment.opposite(next.getKey()), next.getValue() + segment.lengthKm())));
            }
        }
        return List.copyOf(settled);
    }
}
