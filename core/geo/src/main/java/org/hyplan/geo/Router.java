package org.hyplan.geo;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;

/** Shortest routes between named nodes, whatever the traffic rules. It keeps one search per origin, and is not thread-safe. */
public final class Router {
    private final Network network;
    private final DijkstraShortestPath<Integer, Integer> dijkstra;
    private final Map<Integer, SingleSourcePaths<Integer, Integer>> searches = new HashMap<>();

    public Router(Network network) {
        this.network = network;
        dijkstra = new DijkstraShortestPath<>(network.graph());
    }

    /** Infinite when either id is not on the network, or no route joins them. */
    public double distanceKm(String fromId, String toId) {
        OptionalInt from = network.indexOf(fromId);
        OptionalInt to = network.indexOf(toId);
        return from.isEmpty() || to.isEmpty()
                ? Double.POSITIVE_INFINITY
                : search(from.getAsInt()).getWeight(to.getAsInt());
    }

    /** The indices of the route's edges in driving order, if there is a route. */
    public Optional<List<Integer>> edges(String fromId, String toId) {
        OptionalInt from = network.indexOf(fromId);
        OptionalInt to = network.indexOf(toId);
        if (from.isEmpty() || to.isEmpty()) {
            return Optional.empty();
        }
        return Optional.ofNullable(search(from.getAsInt()).getPath(to.getAsInt()))
                .map(GraphPath::getEdgeList);
    }

    private SingleSourcePaths<Integer, Integer> search(int origin) {
        return searches.computeIfAbsent(origin, dijkstra::getPaths);
    }
}
