package org.hyplan.plan.verify;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import org.hyplan.geo.Network;

/** Dijkstra's search, written apart from the planner's router so that a fault in one shows against the other. */
final class RoadDistances {
    private record Reached(int node, double km) {}

    private final Network roads;
    // Linked lists of the edge ends at each node; ends 2e and 2e + 1 belong to edge e.
    private final int[] firstEnd;
    private final int[] nextEnd;
    private final Map<Integer, double[]> kmByOrigin = new HashMap<>();

    RoadDistances(Network roads) {
        this.roads = roads;
        firstEnd = new int[roads.nodes().size()];
        Arrays.fill(firstEnd, -1);
        nextEnd = new int[2 * roads.edges().size()];
        for (int end = 0; end < nextEnd.length; end++) {
            Network.Edge edge = roads.edges().get(end / 2);
            int node = end % 2 == 0 ? edge.from() : edge.to();
            nextEnd[end] = firstEnd[node];
            firstEnd[node] = end;
        }
    }

    /** Infinite when no road joins the two. */
    double km(String fromId, String toId) {
        OptionalInt from = roads.indexOf(fromId);
        OptionalInt to = roads.indexOf(toId);
        return from.isEmpty() || to.isEmpty()
                ? Double.POSITIVE_INFINITY
                : kmByOrigin.computeIfAbsent(from.getAsInt(), this::search)[to.getAsInt()];
    }

    private double[] search(int origin) {
        double[] km = new double[firstEnd.length];
        Arrays.fill(km, Double.POSITIVE_INFINITY);
        km[origin] = 0;
        PriorityQueue<Reached> queue = new PriorityQueue<>(Comparator.comparingDouble(Reached::km));
        queue.add(new Reached(origin, 0));
        while (!queue.isEmpty()) {
            Reached here = queue.remove();
            if (here.km() > km[here.node()]) {
                continue;
            }
            for (int end = firstEnd[here.node()]; end >= 0; end = nextEnd[end]) {
                Network.Edge edge = roads.edges().get(end / 2);
                int there = edge.opposite(here.node());
                if (here.km() + edge.lengthKm() < km[there]) {
                    km[there] = here.km() + edge.lengthKm();
                    queue.add(new Reached(there, km[there]));
                }
            }
        }
        return km;
    }
}
