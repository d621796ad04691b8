package org.hyplan.geo;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** An immutable, undirected network. A site that lies on it is the node that has the site's id. */
public final class Network {
    public static final Network EMPTY = new Network(List.of(), List.of());

    /** A junction or a site. A node from a table of links may have no location. */
    public record Node(String id, @Nullable Location location) {}

    /**
     * A two-way link.
     *
     * @param from an index into {@link Network#nodes()}, as is {@code to}
     * @param geometry its course from {@code from} to {@code to}; empty when unknown
     */
    public record Edge(int from, int to, double lengthKm, List<Location> geometry) {
        public Edge {
            geometry = List.copyOf(geometry);
        }

        public int opposite(int node) {
            return node == from ? to : from;
        }
    }

    private final List<Node> nodes;
    private final List<Edge> edges;
    private final Map<String, Integer> indexById = new HashMap<>();

    public Network(List<Node> nodes, List<Edge> edges) {
        this.nodes = List.copyOf(nodes);
        this.edges = List.copyOf(edges);
        for (Node node : this.nodes) {
            if (indexById.put(node.id(), indexById.size()) != null) {
                throw new IllegalArgumentException("Two nodes have the id " + node.id());
            }
        }
    }

    public List<Node> nodes() {
        return nodes;
    }

    public List<Edge> edges() {
        return edges;
    }

    public OptionalInt indexOf(String nodeId) {
        Integer index = indexById.get(nodeId);
        return index == null ? OptionalInt.empty() : OptionalInt.of(index);
    }

    public double lengthKm() {
        return edges.stream().mapToDouble(Edge::lengthKm).sum();
    }
}
