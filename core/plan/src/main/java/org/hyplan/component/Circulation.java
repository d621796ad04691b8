package org.hyplan.component;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.graph.DirectedPseudograph;

/** Flow in a pipe costs nothing, so a solution may send hydrogen round a loop. This takes it out, and keeps every balance. */
public final class Circulation {
    private Circulation() {}

    /**
     * @param flows of one step, by edge: positive from its start to its end
     * @return the same without circles
     */
    public static Map<Integer, Double> cancel(
            Map<Integer, Double> flows, IntUnaryOperator start, IntUnaryOperator end) {
        Map<Integer, Double> left = new TreeMap<>(flows);
        Graph<Integer, Integer> graph = new DirectedPseudograph<>(null, null, false);
        left.forEach((edge, flow) -> {
            if (Math.abs(flow) > Hydraulics.TRICKLE_T_PER_DAY) {
                int inlet = (flow > 0 ? start : end).applyAsInt(edge);
                int outlet = (flow > 0 ? end : start).applyAsInt(edge);
                graph.addVertex(inlet);
                graph.addVertex(outlet);
                graph.addEdge(inlet, outlet, edge);
            }
        });
        for (int edge : List.copyOf(graph.edgeSet())) {
            while (graph.containsEdge(edge)) {
                GraphPath<Integer, Integer> back =
                        BFSShortestPath.findPathBetween(graph, graph.getEdgeTarget(edge), graph.getEdgeSource(edge));
                if (back == null) {
                    break;
                }
                List<Integer> circle = new ArrayList<>(back.getEdgeList());
                circle.add(edge);
                double least = circle.stream()
                        .mapToDouble(each -> Math.abs(left.getOrDefault(each, 0.0)))
                        .min()
                        .orElseThrow();
                for (int each : circle) {
                    double flow = left.getOrDefault(each, 0.0);
                    left.put(each, flow - Math.copySign(least, flow));
                    if (Math.abs(flow) - least <= Hydraulics.TRICKLE_T_PER_DAY) {
                        graph.removeEdge(each);
                    }
                }
            }
        }
        return left;
    }
}
