package org.hyplan.geo;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.graph.Pseudograph;
import org.jspecify.annotations.Nullable;

/** An immutable network. A site that lies on it is the node that has the site's id. */
public final class Network {
    public static final Network EMPTY = new Network(List.of(), List.of());

    /** A junction or a site. A node from a table of links may have no location. */
    public record Node(String id, @Nullable Location location) {}

    /**
     * How trucks may drive an edge. Pipelines ignore it.
     *
     * @param oneWay whether only from its {@code from} to its {@code to}
     * @param kmPerHour 0 for the scenario's mean speed
     */
    public record Traffic(boolean oneWay, double kmPerHour) {
        /** Both ways, at the mean speed. */
        public static final Traffic PLAIN = new Traffic(false, 0);

        public static Traffic of(boolean oneWay, double kmPerHour) {
            return oneWay || kmPerHour != 0 ? new Traffic(oneWay, kmPerHour) : PLAIN;
        }
    }

    /**
     * A link.
     *
     * @param from an index into {@link Network#nodes()}, as is {@code to}
     * @param geometry its course from {@code from} to {@code to}; empty when unknown
     */
    public record Edge(int from, int to, double lengthKm, List<Location> geometry, Traffic traffic) {
        public Edge {
            geometry = List.copyOf(geometry);
        }

        public Edge(int from, int to, double lengthKm, List<Location> geometry) {
            this(from, to, lengthKm, geometry, Traffic.PLAIN);
        }

        /** The same link between nodes of other indices. */
        Edge between(int newFrom, int newTo) {
            return new Edge(newFrom, newTo, lengthKm, geometry, traffic);
        }

        public int opposite(int node) {
            return node == from ? to : from;
        }
    }

    private final List<Node> nodes;
    private final List<Edge> edges;
    private final Map<String, Integer> indexById = new HashMap<>();
    private final boolean cutToTree;

    private final List<List<Location>> structures;
    private final Set<List<Location>> structureSegments = new HashSet<>();

    public Network(List<Node> nodes, List<Edge> edges) {
        this(nodes, edges, List.of(), false);
    }

    private Network(List<Node> nodes, List<Edge> edges, List<List<Location>> structures, boolean cutToTree) {
        this.cutToTree = cutToTree;
        this.structures = structures.stream().map(List::copyOf).toList();
        for (List<Location> course : structures) {
            IntStream.range(1, course.size())
                    .forEach(i -> structureSegments.add(List.of(course.get(i - 1), course.get(i))));
        }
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

    /** Whether this is what a spanning tree left of a network with loops. It plays no part in {@link #equals}. */
    public boolean isCutToTree() {
        return cutToTree;
    }

    /** The same network, marked as {@link #isCutToTree}. */
    public Network asCutToTree() {
        return new Network(nodes, edges, structures, true);
    }

    /** The courses of its tunnels and bridges, which no site may join. Networks that are derived from this one have none. */
    public List<List<Location>> structures() {
        return structures;
    }

    /** @param courses each a run of vertices of some edges */
    public Network withStructures(List<List<Location>> courses) {
        return courses.equals(structures) ? this : new Network(nodes, edges, courses, cutToTree);
    }

    /** The dead ends at which a tunnel or a bridge reaches the ground. */
    Set<Location> portals() {
        Set<Location> ends = new HashSet<>();
        structures.forEach(course -> ends.addAll(List.of(course.get(0), course.get(course.size() - 1))));
        int[][] edgesAt = structures.isEmpty() ? new int[0][] : edgesByNode();
        return IntStream.range(0, edgesAt.length)
                .filter(node -> edgesAt[node].length == 1)
                .mapToObj(node -> nodes.get(node).location())
                .filter(Objects::nonNull)
                .filter(ends::contains)
                .collect(Collectors.toSet());
    }

    boolean isStructure(Location from, Location to) {
        return !structures.isEmpty()
                && (structureSegments.contains(List.of(from, to)) || structureSegments.contains(List.of(to, from)));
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

    /** Whether any edge is one-way, or has a speed of its own. */
    public boolean hasTraffic() {
        return edges.stream().anyMatch(edge -> !edge.traffic().equals(Traffic.PLAIN));
    }

    /** The same nodes, without the one-way edges from which no way leads back. Each part is then drivable throughout. */
    public Network withoutOneWayTraps() {
        if (edges.stream().noneMatch(edge -> edge.traffic().oneWay())) {
            return this;
        }
        int[] partOf = new int[nodes.size()];
        List<Set<Integer>> parts = new KosarajuStrongConnectivityInspector<>(drivingGraph()).stronglyConnectedSets();
        for (int part = 0; part < parts.size(); part++) {
            for (int node : parts.get(part)) {
                partOf[node] = part;
            }
        }
        return new Network(
                nodes,
                edges.stream()
                        .filter(edge -> partOf[edge.from()] == partOf[edge.to()])
                        .toList());
    }

    /** The connected parts, whatever the direction of travel, longest first. A node without edges is a part of its own. */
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

    /** A graph of node indices. Arc 2e runs along edge e, and arc 2e + 1 against it. */
    Graph<Integer, Integer> drivingGraph() {
        Graph<Integer, Integer> graph = new DirectedPseudograph<>(null, null, false);
        for (int node = 0; node < nodes.size(); node++) {
            graph.addVertex(node);
        }
        for (int index = 0; index < edges.size(); index++) {
            Edge edge = edges.get(index);
            graph.addEdge(edge.from(), edge.to(), 2 * index);
            if (!edge.traffic().oneWay()) {
                graph.addEdge(edge.to(), edge.from(), 2 * index + 1);
            }
        }
        return graph;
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
