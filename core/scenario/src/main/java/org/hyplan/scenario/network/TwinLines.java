package org.hyplan.scenario.network;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.hyplan.geo.Network;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.WeightedPseudograph;

/** Double tracks and dual carriageways make many thin loops, which slow the search and offer a pipe nothing. */
final class TwinLines {
    private TwinLines() {}

    /** Drops each edge between whose ends another way is at most this much longer. The chains that this leaves are merged, and tried again. */
    static Network thinned(Network network, Set<String> siteIds, double slackKm) {
        Graph<Integer, Integer> graph = new WeightedPseudograph<>(null, null);
        List<Network.Edge> edges = network.edges();
        IntStream.range(0, network.nodes().size()).forEach(graph::addVertex);
        IntConsumer add = index -> {
            graph.addEdge(edges.get(index).from(), edges.get(index).to(), index);
            graph.setEdgeWeight(index, edges.get(index).lengthKm());
        };
        IntStream.range(0, edges.size()).forEach(add);
        for (int index : IntStream.range(0, edges.size())
                .boxed()
                .sorted(Comparator.comparingDouble(each -> -edges.get(each).lengthKm()))
                .toList()) {
            Network.Edge edge = edges.get(index);
            graph.removeEdge(index);
            double mostKm = edge.lengthKm() + slackKm;
            if (new DijkstraShortestPath<>(graph, mostKm).getPathWeight(edge.from(), edge.to()) > mostKm) {
                add.accept(index);
            }
        }
        return graph.edgeSet().size() == edges.size()
                ? network
                : thinned(
                        new Network(
                                        network.nodes(),
                                        graph.edgeSet().stream()
                                                .sorted()
                                                .map(edges::get)
                                                .toList())
                                .pruned(siteIds),
                        siteIds,
                        slackKm);
    }
}
