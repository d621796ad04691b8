package org.hyplan.planner.pipe;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;

/**
 * Wong's dual ascent: grows a set around each terminal, always across its cheapest arc in, until it meets a plant or
 * another terminal. Those sets are most of the cuts that a tree to the terminals needs, and cost no solves to find.
 */
final class DualAscent {
    /** Of the mean arc. A set that grows after a shorter step is not worth a row. */
    private static final double LEAST_STEP_SHARE = 0.01;

    private DualAscent() {}

    /**
     * @param incident by node, the arcs that end or start there
     * @param terminals a cut is stated for the first that it holds
     */
    static List<DirectedCuts.Cut> cuts(
            List<DirectedCuts.Arc> arcs, List<List<Integer>> incident, List<Boolean> isPlant, List<Integer> terminals) {
        double[] leftKm = arcs.stream().mapToDouble(DirectedCuts.Arc::pricedKm).toArray();
        double leastStepKm = LEAST_STEP_SHARE * Arrays.stream(leftKm).average().orElse(0);
        Set<Integer> active = new HashSet<>(terminals);
        Map<Integer, Integer> places = new HashMap<>();
        terminals.forEach(terminal -> places.put(terminal, places.size()));
        // By the number of arcs into the terminal's last set: narrow cuts use up the least.
        PriorityQueue<Map.Entry<Integer, Integer>> waiting = new PriorityQueue<>(
                Map.Entry.<Integer, Integer>comparingByValue().thenComparing(Map.Entry.comparingByKey()));
        terminals.forEach(terminal -> waiting.add(Map.entry(terminal, 0)));
        List<DirectedCuts.Cut> cuts = new ArrayList<>();
        while (!waiting.isEmpty()) {
            int terminal = waiting.remove().getKey();
            Set<Integer> inside = new HashSet<>(Set.of(terminal));
            List<Integer> entering = new ArrayList<>();
            for (Deque<Integer> open = new ArrayDeque<>(inside); !open.isEmpty(); ) {
                int node = open.remove();
                for (int arc : incident.get(node)) {
                    if (arcs.get(arc).to() == node && leftKm[arc] > 0) {
                        entering.add(arc);
                    } else if (arcs.get(arc).to() == node
                            && inside.add(arcs.get(arc).from())) {
                        open.add(arcs.get(arc).from());
                    }
                }
            }
            entering.removeIf(arc -> inside.contains(arcs.get(arc).from()));
            active.remove(terminal);
            if (entering.isEmpty() || inside.stream().anyMatch(node -> isPlant.get(node) || active.contains(node))) {
                continue;
            }
            active.add(terminal);
            double stepKm =
                    entering.stream().mapToDouble(arc -> leftKm[arc]).min().orElseThrow();
            entering.forEach(arc -> leftKm[arc] -= stepKm);
            if (inside.size() > 2 && stepKm > leastStepKm) {
                cuts.add(new DirectedCuts.Cut(
                        inside.stream()
                                .filter(places::containsKey)
                                .min(Comparator.comparing(places::get))
                                .orElseThrow(),
                        inside));
            }
            waiting.add(Map.entry(terminal, entering.size()));
        }
        return cuts;
    }
}
