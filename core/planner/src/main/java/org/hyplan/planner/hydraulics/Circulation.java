package org.hyplan.planner.hydraulics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hyplan.component.Hydraulics;
import org.hyplan.geo.Network;
import org.hyplan.scenario.Series;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.graph.DirectedPseudograph;

/** Flow in a pipe costs nothing, so a solution may send hydrogen round a loop. This takes it out, and keeps every balance. */
final class Circulation {
    private Circulation() {}

    static void cancel(Network corridors, Map<Integer, Series> flows, int step) {
        while (true) {
            Graph<Integer, Integer> graph = new DirectedPseudograph<>(null, null, false);
            flows.forEach((index, flow) -> {
                Network.Edge edge = corridors.edges().get(index);
                if (Math.abs(flow.at(step)) > Hydraulics.TRICKLE_T_PER_DAY) {
                    int inlet = flow.at(step) > 0 ? edge.from() : edge.to();
                    graph.addVertex(inlet);
                    graph.addVertex(edge.opposite(inlet));
                    graph.addEdge(inlet, edge.opposite(inlet), index);
                }
            });
            List<Integer> circle = new ArrayList<>();
            for (int edge : graph.edgeSet()) {
                GraphPath<Integer, Integer> back = circle.isEmpty()
                        ? BFSShortestPath.findPathBetween(graph, graph.getEdgeTarget(edge), graph.getEdgeSource(edge))
                        : null;
                if (back != null) {
                    circle.add(edge);
                    circle.addAll(back.getEdgeList());
                }
            }
            if (circle.isEmpty()) {
                return;
            }
            double least = circle.stream()
                    .mapToDouble(
                            edge -> Math.abs(requireNonNull(flows.get(edge)).at(step)))
                    .min()
                    .orElseThrow();
            circle.forEach(edge -> flows.computeIfPresent(
                    edge,
                    (same, flow) -> Series.of(
                            flow.size(),
                            each -> flow.get(each) - (each == step ? Math.copySign(least, flow.get(each)) : 0))));
        }
    }
}
