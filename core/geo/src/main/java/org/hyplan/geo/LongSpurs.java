package org.hyplan.geo;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hyplan.geo.Network.Edge;

/**
 * A network's long spurs, set apart for drawing. Pruning has merged each into the road that it joins.
 *
 * @param rest the network, with the same edges and lengths, but with courses that stop where those spurs start
 * @param spurs each from the road to the site
 */
public record LongSpurs(Network rest, List<List<Location>> spurs) {
    /** A shorter one hardly shows on a region's map. */
    private static final double LEAST_KM = 2;

    /** Only a network that was made from a GIS file has any: its junctions are numbered, and its sites are dead ends. */
    public static LongSpurs of(Network network, Set<String> siteIds) {
        int[][] edgesAt = network.edgesByNode();
        IntPredicate isSite = node -> siteIds.contains(network.nodes().get(node).id());
        boolean attached = network.edges().stream()
                        .allMatch(edge ->
                                edge.geometry().size() > (isSite.test(edge.from()) && isSite.test(edge.to()) ? 2 : 1))
                && IntStream.range(0, edgesAt.length)
                        .allMatch(node -> isSite.test(node)
                                ? edgesAt[node].length <= 1
                                : network.nodes().get(node).id().startsWith("#"));
        if (!attached) {
            return new LongSpurs(network, List.of());
        }
        List<List<Location>> spurs = new ArrayList<>();
        List<Edge> edges = new ArrayList<>();
        for (Edge edge : network.edges()) {
            List<Location> course = new ArrayList<>(edge.geometry());
            int last = course.size() - 1;
            if (isSite.test(edge.from()) && course.get(0).distanceKm(course.get(1)) > LEAST_KM) {
                spurs.add(List.of(course.get(1), course.set(0, course.get(1))));
            }
            if (isSite.test(edge.to()) && course.get(last).distanceKm(course.get(last - 1)) > LEAST_KM) {
                spurs.add(List.of(course.get(last - 1), course.set(last, course.get(last - 1))));
            }
            edges.add(new Edge(edge.from(), edge.to(), edge.lengthKm(), course, edge.traffic()));
        }
        return new LongSpurs(new Network(network.nodes(), edges), List.copyOf(spurs));
    }
}
