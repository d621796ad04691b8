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
    /** Of two equally quick routes, the shorter is driven. */
    private static final double HOURS_PER_KM_IN_A_TIE = 1e-7;

    record Way(double km, double hours) {
        static final Way NONE = new Way(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

        private double rank() {
            return hours + HOURS_PER_KM_IN_A_TIE * km;
        }
    }

    private record Reached(int node, Way way) {}

    private final Network roads;
    private final double meanKmPerHour;

    // Linked lists of the edge ends at each node; ends 2e and 2e + 1 belong to edge e.
    private final int[] firstEnd;
    private final int[] nextEnd;

    private final Map<Integer, Way[]> outByOrigin = new HashMap<>();
    private final Map<Integer, Way[]> backByOrigin = new HashMap<>();

    RoadDistances(Network roads, double meanKmPerHour) {
        this.roads = roads;
        this.meanKmPerHour = meanKmPerHour;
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

    /** Out and back, by the quickest legal route each way. Infinite when either way is missing. */
    Way roundTrip(String fromId, String toId) {
        OptionalInt from = roads.indexOf(fromId);
        OptionalInt to = roads.indexOf(toId);
        if (from.isEmpty() || to.isEmpty()) {
            return Way.NONE;
        }
        Way out = outByOrigin.computeIfAbsent(from.getAsInt(), origin -> search(origin, true))[to.getAsInt()];
        Way back = backByOrigin.computeIfAbsent(from.getAsInt(), origin -> search(origin, false))[to.getAsInt()];
        return new Way(out.km() + back.km(), out.hours() + back.hours());
    }

    private Way[] search(int origin, boolean outward) {
        Way[] best = new Way[firstEnd.length];
        Arrays.fill(best, Way.NONE);
        best[origin] = new Way(0, 0);
        PriorityQueue<Reached> queue = new PriorityQueue<>(
                Comparator.comparingDouble(reached -> reached.way().rank()));
        queue.add(new Reached(origin, best[origin]));
        while (!queue.isEmpty()) {
            Reached here = queue.remove();
            if (here.way().rank() > best[here.node()].rank()) {
                continue;
            }
            for (int end = firstEnd[here.node()]; end >= 0; end = nextEnd[end]) {
                Network.Edge edge = roads.edges().get(end / 2);
                // The way back is searched from its end, so against the traffic.
                if (edge.traffic().oneWay() && (end % 2 == 0) != outward) {
                    continue;
                }
                double kmPerHour =
                        edge.traffic().kmPerHour() > 0 ? edge.traffic().kmPerHour() : meanKmPerHour;
                Way way = new Way(here.way().km() + edge.lengthKm(), here.way().hours() + edge.lengthKm() / kmPerHour);
                int there = edge.opposite(here.node());
                if (way.rank() < best[there].rank()) {
                    best[there] = way;
                    queue.add(new Reached(there, way));
                }
            }
        }
        return best;
    }
}
