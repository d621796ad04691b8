package org.hyplan.planner.pipe;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Separator;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.lp.Sum;

/**
 * A node with an arc in is reached from a plant, so every set of nodes that holds it and no plant has an arc leading in.
 * Without these rows, a loop of pipes counts as reaching itself. Most are found at once by {@link DualAscent}, and the rest by maximum flows.
 */
public final class DirectedCuts implements Separator {
    private static final double MIN_VIOLATION = 0.02;
    private static final double EMPTY = 1e-6;

    /** Cuts for one node at a time, each further out than the last. */
    private static final int NESTED = 8;

    record Arc(int from, int to, double pricedKm, Linear used) {}

    /** It holds in any model of the same network, so one model's cuts can start another. */
    public record Cut(int node, Set<Integer> inside) {}

    private final LinearProgram program;
    private final List<Arc> arcs;
    private final List<Boolean> isPlant;
    private final List<Sum> arcsIn;
    private final List<Integer> stations;
    private boolean hasAscended;
    private final Map<Cut, Sum> slacks = new LinkedHashMap<>();

    /** By node: the arcs that end or start there. */
    private final List<List<Integer>> incident;

    /** @param stations their nodes, the largest first */
    DirectedCuts(
            LinearProgram program, List<Arc> arcs, List<Boolean> isPlant, List<Sum> arcsIn, List<Integer> stations) {
        this.stations = stations;
        this.program = program;
        this.arcs = arcs;
        this.isPlant = isPlant;
        this.arcsIn = arcsIn;
        incident = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(isPlant.size())
                .toList();
        for (int arc = 0; arc < arcs.size(); arc++) {
            incident.get(arcs.get(arc).from).add(arc);
            incident.get(arcs.get(arc).to).add(arc);
        }
    }

    /** Those that the solution keeps with nothing to spare. */
    public List<Cut> binding(Solution solution) {
        return slacks.entrySet().stream()
                .filter(cut -> cut.getValue().valueIn(solution) < EMPTY)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Adds its row, unless this model has a plant inside it. */
    public void state(Cut cut) {
        if (cut.inside.stream().noneMatch(isPlant::get) && !slacks.containsKey(cut)) {
            Sum slack = new Sum().subtract(arcsIn.get(cut.node));
            entering(cut.inside).forEach(arc -> slack.add(arcs.get(arc).used));
            program.atMost(
                    "reached." + cut.node + "." + cut.inside.size() + "." + cut.inside.hashCode(), new Sum(), slack);
            slacks.put(cut, slack);
        }
    }

    @Override
    public void cutOff(Solution solution) {
        double[] capacity =
                arcs.stream().mapToDouble(arc -> arc.used.valueIn(solution)).toArray();
        if (!hasAscended) {
            hasAscended = true;
            DualAscent.cuts(
                            arcs,
                            incident,
                            isPlant,
                            stations.stream()
                                    .filter(node -> arcsIn.get(node).valueIn(solution) > 0.5)
                                    .toList())
                    .forEach(this::state);
        }
        for (int node : stations) {
            Inflow inflow = new Inflow(node, solution, capacity);
            for (int cuts = 0; cuts < NESTED; cuts++) {
                Set<Integer> inside = inflow.shortOf().orElse(null);
                if (inside == null) {
                    break;
                }
                state(new Cut(node, inside));
                // An arc that is in a cut counts as whole from then on, so that nodes do not repeat each other's cuts.
                entering(inside).forEach(arc -> capacity[arc] = 1);
            }
        }
    }

    private Stream<Integer> entering(Set<Integer> inside) {
        return inside.stream()
                .flatMap(node -> incident.get(node).stream())
                .filter(arc -> !inside.contains(arcs.get(arc).from));
    }

    /** A flow from the plants to one node. */
    private final class Inflow {
        private final int target;
        private final double[] capacity;
        private final double[] flow;
        private double wanted;

        Inflow(int target, Solution solution, double[] capacity) {
            this.target = target;
            this.capacity = capacity;
            wanted = arcsIn.get(target).valueIn(solution) - MIN_VIOLATION;
            flow = new double[wanted > 0 ? capacity.length : 0];
        }

        /** Raises the flow. If it stays too low, returns the nodes that could still send the target something. */
        Optional<Set<Integer>> shortOf() {
            while (wanted > 0) {
                Map<Integer, Integer> towardsTarget = new HashMap<>();
                int plant = searchBack(towardsTarget);
                if (plant < 0) {
                    return Optional.of(new TreeSet<>(towardsTarget.keySet()));
                }
                wanted -= augment(plant, towardsTarget);
            }
            return Optional.empty();
        }

        /** Notes each node that can still send the target something, with its next arc. Returns a plant among them, or -1. */
        private int searchBack(Map<Integer, Integer> towardsTarget) {
            Deque<Integer> open = new ArrayDeque<>(List.of(target));
            towardsTarget.put(target, -1);
            while (!open.isEmpty()) {
                int node = open.remove();
                if (isPlant.get(node)) {
                    return node;
                }
                for (int arc : incident.get(node)) {
                    boolean enters = arcs.get(arc).to == node;
                    int other = enters ? arcs.get(arc).from : arcs.get(arc).to;
                    if ((enters ? capacity[arc] - flow[arc] : flow[arc]) > EMPTY
                            && towardsTarget.putIfAbsent(other, arc) == null) {
                        open.add(other);
                    }
                }
            }
            return -1;
        }

        private double augment(int plant, Map<Integer, Integer> towardsTarget) {
            Map<Integer, Integer> signs = new HashMap<>();
            double amount = 1;
            int node = plant;
            for (int arc = requireNonNull(towardsTarget.get(node));
                    arc >= 0;
                    arc = requireNonNull(towardsTarget.get(node))) {
                boolean along = arcs.get(arc).from == node;
                signs.put(arc, along ? 1 : -1);
                amount = Math.min(amount, along ? capacity[arc] - flow[arc] : flow[arc]);
                node = along ? arcs.get(arc).to : arcs.get(arc).from;
            }
            for (Map.Entry<Integer, Integer> sign : signs.entrySet()) {
                flow[sign.getKey()] += sign.getValue() * amount;
            }
            return amount;
        }
    }
}
