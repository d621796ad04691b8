package org.hyplan.geo;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.hyplan.geo.Network.Edge;

/** Replaces each run of edges with the same traffic through nodes with two edges by one edge of the same course and length. */
final class Chains {
    private final Network network;
    private final int[][] edgesAt;
    private final BitSet ends = new BitSet();
    private final BitSet walked = new BitSet();
    private final List<Edge> merged = new ArrayList<>();

    private Chains(Network network) {
        this.network = network;
        this.edgesAt = network.edgesByNode();
    }

    /** Nodes without edges go too, unless their id is to be kept. */
    static Network merge(Network network, Set<String> keptIds) {
        return new Chains(network).merge(keptIds);
    }

    private Network merge(Set<String> keptIds) {
        for (int node = 0; node < edgesAt.length; node++) {
            int degree = edgesAt[node].length;
            ends.set(
                    node,
                    (degree != 0 && degree != 2)
                            || (degree == 2 && trafficChangesAt(node))
                            || keptIds.contains(network.nodes().get(node).id()));
        }
        ends.stream().forEach(this::walkFrom);
        // What is left are rings without a junction. Each keeps one node.
        for (int edge = walked.nextClearBit(0); edge < network.edges().size(); edge = walked.nextClearBit(edge)) {
            ends.set(network.edges().get(edge).from());
            walkFrom(network.edges().get(edge).from());
        }
        int[] renumbered = new int[edgesAt.length];
        List<Network.Node> nodes = new ArrayList<>();
        ends.stream().forEach(node -> {
            renumbered[node] = nodes.size();
            nodes.add(network.nodes().get(node));
        });
        return new Network(
                nodes,
                merged.stream()
                        .map(edge -> edge.between(renumbered[edge.from()], renumbered[edge.to()]))
                        .toList());
    }

    private boolean trafficChangesAt(int node) {
        Edge first = network.edges().get(edgesAt[node][0]);
        Edge second = network.edges().get(edgesAt[node][1]);
        return !first.traffic().equals(second.traffic())
                || (first.traffic().oneWay() && (first.to() == node) == (second.to() == node));
    }

    private void walkFrom(int start) {
        for (int edge : edgesAt[start]) {
            Edge first = network.edges().get(edge);
            // A one-way chain is walked from where it starts.
            if (!walked.get(edge) && (first.from() == start || !first.traffic().oneWay())) {
                merged.add(walk(start, edge));
            }
        }
    }

    private Edge walk(int start, int firstEdge) {
        List<Location> course = new ArrayList<>();
        boolean courseKnown = true;
        double lengthKm = 0;
        int node = start;
        int index = firstEdge;
        while (true) {
            walked.set(index);
            Edge edge = network.edges().get(index);
            List<Location> piece = new ArrayList<>(network.course(edge));
            if (edge.from() != node) {
                Collections.reverse(piece);
            }
            courseKnown &= !piece.isEmpty();
            if (courseKnown) {
                course.addAll(piece.subList(course.isEmpty() ? 0 : 1, piece.size()));
            }
            lengthKm += edge.lengthKm();
            node = edge.opposite(node);
            if (ends.get(node)) {
                return new Edge(start, node, lengthKm, courseKnown ? course : List.of(), edge.traffic());
            }
            index = edgesAt[node][0] == index ? edgesAt[node][1] : edgesAt[node][0];
        }
    }
}
