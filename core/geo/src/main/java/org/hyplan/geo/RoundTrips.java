package org.hyplan.geo;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.EdgeReversedGraph;
import org.jspecify.annotations.Nullable;

/** Trips out and back, by the quickest legal route each way. It keeps its searches, and is not thread-safe. */
public final class RoundTrips {
    /** Makes the shorter of two equally quick routes win. */
    private static final double TIE_BREAK_HOURS_PER_KM = 1e-7;

    /** The driving of one trip, out and back together. */
    public record Drive(double km, double hours) {
        public static final Drive IMPOSSIBLE = new Drive(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

        public boolean isPossible() {
            return Double.isFinite(km);
        }
    }

    private final Network roads;
    private final double meanKmPerHour;
    private final boolean hasOneWays;
    private final Graph<Integer, Integer> graph;
    private final Map<Integer, SingleSourcePaths<Integer, Integer>> outward = new HashMap<>();
    private final Map<Integer, SingleSourcePaths<Integer, Integer>> homeward = new HashMap<>();

    /** @param meanKmPerHour the speed on edges that have none of their own */
    public RoundTrips(Network roads, double meanKmPerHour) {
        this.roads = roads;
        this.meanKmPerHour = meanKmPerHour;
        hasOneWays = roads.edges().stream().anyMatch(edge -> edge.traffic().oneWay());
        graph = new AsWeightedGraph<>(
                roads.drivingGraph(), arc -> hours(arc) + TIE_BREAK_HOURS_PER_KM * km(arc), false, false);
    }

    /** {@link Drive#IMPOSSIBLE} when either id is not on the network, or no way leads there and back. */
    public Drive between(String originId, String destinationId) {
        List<Integer> out = arcs(graph, outward, originId, destinationId);
        List<Integer> back = hasOneWays ? arcs(new EdgeReversedGraph<>(graph), homeward, originId, destinationId) : out;
        if (out == null || back == null) {
            return Drive.IMPOSSIBLE;
        }
        double km = 0;
        double hours = 0;
        for (List<Integer> way : List.of(out, back)) {
            for (int arc : way) {
                km += km(arc);
                hours += hours(arc);
            }
        }
        return new Drive(km, hours);
    }

    /** The indices of the edges of the way out, in driving order, if there is one. */
    public Optional<List<Integer>> edgesOut(String originId, String destinationId) {
        return Optional.ofNullable(arcs(graph, outward, originId, destinationId))
                .map(way -> way.stream().map(arc -> arc / 2).toList());
    }

    private @Nullable List<Integer> arcs(
            Graph<Integer, Integer> searched,
            Map<Integer, SingleSourcePaths<Integer, Integer>> searches,
            String originId,
            String destinationId) {
        OptionalInt from = roads.indexOf(originId);
        OptionalInt to = roads.indexOf(destinationId);
        if (from.isEmpty() || to.isEmpty()) {
            return null;
        }
        GraphPath<Integer, Integer> path = searches.computeIfAbsent(
                        from.getAsInt(), origin -> new DijkstraShortestPath<>(searched).getPaths(origin))
                .getPath(to.getAsInt());
        return path == null ? null : path.getEdgeList();
    }

    private double km(int arc) {
        return roads.edges().get(arc / 2).lengthKm();
    }

    private double hours(int arc) {
        double own = roads.edges().get(arc / 2).traffic().kmPerHour();
        return km(arc) / (own > 0 ? own : meanKmPerHour);
    }
}
