package org.hyplan.geo;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.Pseudograph;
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

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Network network && nodes.equals(network.nodes) && edges.equals(network.edges);
    }

    @Override
    public int hashCode() {
        return 31 * nodes.hashCode() + edges.hashCode();
    }

    public double lengthKm() {
        return edges.stream().mapToDouble(Edge::lengthKm).sum();
    }

    /** The connected parts, longest first. A node without edges is a part of its own. */
    public List<Component> components() {
        return Component.of(this);
    }

    /** Empty when nothing has a location. */
    public Optional<Bounds> bounds() {
        return Bounds.around(Stream.concat(locations(), edges.stream().flatMap(edge -> edge.geometry().stream())));
    }

    /**
     * This network without the dead ends, loops and islands that hold no site, and with each chain of edges between
     * junctions and sites merged into one. Every route between two sites keeps its course and length.
     */
    public Network pruned(Set<String> siteIds) {
        return Pruning.prune(this, siteIds);
    }

    /** The same nodes, with only these edges. */
    Network withEdges(List<Integer> indices) {
        return new Network(nodes, indices.stream().map(edges::get).toList());
    }

    Stream<Location> locations() {
        return nodes.stream().map(Node::location).filter(Objects::nonNull);
    }

    /** The edge's geometry, else the straight line between its ends, else nothing. */
    List<Location> course(Edge edge) {
        Location from = nodes.get(edge.from()).location();
        Location to = nodes.get(edge.to()).location();
        return edge.geometry().isEmpty() && from != null && to != null ? List.of(from, to) : edge.geometry();
    }

    /** The indices of the edges at each node. A loop is listed twice. */
    int[][] edgesByNode() {
        int[] degrees = new int[nodes.size()];
        for (Edge edge : edges) {
            degrees[edge.from()]++;
            degrees[edge.to()]++;
        }
        int[][] edgesAt = new int[nodes.size()][];
        Arrays.setAll(edgesAt, node -> new int[degrees[node]]);
        for (int index = edges.size() - 1; index >= 0; index--) {
            Edge edge = edges.get(index);
            edgesAt[edge.from()][--degrees[edge.from()]] = index;
            edgesAt[edge.to()][--degrees[edge.to()]] = index;
        }
        return edgesAt;
    }

    DisjointSets connectedSets() {
        DisjointSets sets = new DisjointSets(nodes.size());
        edges.forEach(edge -> sets.union(edge.from(), edge.to()));
        return sets;
    }

    /** A graph of node and edge indices, weighted by kilometres. */
    Graph<Integer, Integer> graph() {
        Graph<Integer, Integer> graph = new Pseudograph<>(null, null, false);
        for (int node = 0; node < nodes.size(); node++) {
            graph.addVertex(node);
        }
        for (int edge = 0; edge < edges.size(); edge++) {
            graph.addEdge(edges.get(edge).from(), edges.get(edge).to(), edge);
        }
        return new AsWeightedGraph<>(graph, edge -> edges.get(edge).lengthKm(), false, false);
    }
}
