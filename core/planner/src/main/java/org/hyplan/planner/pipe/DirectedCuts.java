package org.hyplan.planner.pipe;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Separator;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.lp.Sum;

/**
 * A station on the pipeline is reached from a plant, so every set of nodes that holds it and no plant has an arc leading
 * in. Without these rows, a loop of pipes counts as reaching itself. They are found by maximum flows.
 */
final class DirectedCuts implements Separator {
    private static final double MIN_VIOLATION = 0.02;
    private static final double EMPTY = 1e-6;

    /** Cuts for one station at a time, each further out than the last. */
    private static final int NESTED = 8;

    record Arc(int from, int to, Linear used) {}

    private final LinearProgram program;
    private final List<Arc> arcs;
    private final boolean[] isPlant;
    private final Map<Integer, Linear> pipedByNode;

    /** By node: the arcs that end or start there. */
    private final List<List<Integer>> incident;

    DirectedCuts(LinearProgram program, List<Arc> arcs, boolean[] isPlant, Map<Integer, Linear> pipedByNode) {
        this.program = program;
        this.arcs = arcs;
        this.isPlant = isPlant;
        this.pipedByNode = pipedByNode;
        incident = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(isPlant.length)
                .toList();
        for (int arc = 0; arc < arcs.size(); arc++) {
            incident.get(arcs.get(arc).from).add(arc);
            incident.get(arcs.get(arc).to).add(arc);
        }
    }

    @Override
    public void cutOff(Solution solution) {
        // An arc that is in a cut counts as whole from then on, so that stations do not repeat each other's cuts.
        double[] capacity =
                arcs.stream().mapToDouble(arc -> arc.used.valueIn(solution)).toArray();
        pipedByNode.forEach((node, piped) -> {
            double wanted = piped.valueIn(solution) - MIN_VIOLATION;
            double[] flow = new double[wanted > 0 ? capacity.length : 0];
            for (int cuts = 0; wanted > 0 && cuts < NESTED; ) {
                Map<Integer, Integer> towardsStation = new LinkedHashMap<>();
                int plant = searchBack(node, capacity, flow, towardsStation);
                if (plant >= 0) {
                    wanted -= augment(plant, towardsStation, capacity, flow);
                    continue;
                }
                Sum entering = new Sum();
                for (int inside : towardsStation.keySet()) {
                    for (int arc : incident.get(inside)) {
                        if (!towardsStation.containsKey(arcs.get(arc).from)) {
                            entering.add(arcs.get(arc).used);
                            capacity[arc] = 1;
                        }
                    }
                }
                program.atMost("station_cut", piped, entering);
                cuts++;
            }
        });
    }

    /** Notes each node that can still send the station something, with its next arc. Returns a plant among them, or -1. */
    private int searchBack(int station, double[] capacity, double[] flow, Map<Integer, Integer> towardsStation) {
        Deque<Integer> open = new ArrayDeque<>(List.of(station));
        towardsStation.put(station, -1);
        while (!open.isEmpty()) {
            int node = open.remove();
            if (isPlant[node]) {
                return node;
            }
            for (int arc : incident.get(node)) {
                boolean enters = arcs.get(arc).to == node;
                int other = enters ? arcs.get(arc).from : arcs.get(arc).to;
                if ((enters ? capacity[arc] - flow[arc] : flow[arc]) > EMPTY
                        && towardsStation.putIfAbsent(other, arc) == null) {
                    open.add(other);
                }
            }
        }
        return -1;
    }

    private double augment(int plant, Map<Integer, Integer> towardsStation, double[] capacity, double[] flow) {
        Map<Integer, Integer> signs = new HashMap<>();
        double amount = 1;
        int node = plant;
        for (int arc = requireNonNull(towardsStation.get(node));
                arc >= 0;
                arc = requireNonNull(towardsStation.get(node))) {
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
