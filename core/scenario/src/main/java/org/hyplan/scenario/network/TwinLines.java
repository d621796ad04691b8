package org.hyplan.scenario.network;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.hyplan.geo.Network;
import org.hyplan.geo.Reduction;
import org.hyplan.scenario.PipelineRule;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.WeightedPseudograph;

/** Double tracks and dual carriageways make many thin loops, which slow the search and offer a pipe nothing. */
final class TwinLines {
    private TwinLines() {}

    /**
     * Drops each edge between whose ends another way is at most this much longer, and costs no more than that length would.
     * The chains that this leaves are merged, and tried again. Edges with a rule stay, and stand in for no other.
     */
    static Draft thinned(Draft draft, Set<String> siteIds, double slackKm, boolean merge) {
        Graph<Integer, Integer> graph = new WeightedPseudograph<>(null, null);
        Network network = draft.network();
        List<Network.Edge> edges = network.edges();
        IntStream.range(0, network.nodes().size()).forEach(graph::addVertex);
        IntConsumer add = index -> {
            graph.addEdge(edges.get(index).from(), edges.get(index).to(), index);
            graph.setEdgeWeight(index, draft.priced(index).lengthKm());
        };
        List<Integer> open = IntStream.range(0, edges.size())
                .filter(edge -> draft.rule(edge).equals(PipelineRule.OPEN))
                .boxed()
                .toList();
        open.forEach(add::accept);
        Set<Integer> dropped = new HashSet<>();
        for (int index : open.stream()
                .sorted(Comparator.comparingDouble(each -> -draft.priced(each).lengthKm()))
                .toList()) {
            Network.Edge edge = edges.get(index);
            graph.removeEdge(index);
            double mostKm = edge.lengthKm() + slackKm;
            double mostPricedKm = mostKm * draft.costFactor(index);
            GraphPath<Integer, Integer> other =
                    new DijkstraShortestPath<>(graph, mostPricedKm).getPath(edge.from(), edge.to());
            if (other != null
                    && other.getWeight() <= mostPricedKm
                    && other.getEdgeList().stream()
                                    .mapToDouble(each -> edges.get(each).lengthKm())
                                    .sum()
                            <= mostKm) {
                dropped.add(index);
            } else {
                add.accept(index);
            }
        }
        return dropped.isEmpty() || !merge
                ? draft.without(dropped)
                : thinned(draft.without(dropped).reduced(Reduction.FULL, siteIds, true), siteIds, slackKm, true);
    }
}
