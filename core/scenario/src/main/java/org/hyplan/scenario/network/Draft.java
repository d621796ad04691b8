package org.hyplan.scenario.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hyplan.geo.Location;
import org.hyplan.geo.Network;
import org.hyplan.geo.Network.Edge;
import org.hyplan.geo.Reduction;
import org.hyplan.scenario.Build;
import org.hyplan.scenario.PipelineRule;
import org.hyplan.scenario.definition.CostFactors;
import org.jspecify.annotations.Nullable;

/** A network under construction, with the rules and the cost factors of its edges. */
public final class Draft {
    private final List<Network.Node> nodes = new ArrayList<>();
    private final Map<String, Integer> indexById = new HashMap<>();
    private final List<Edge> edges = new ArrayList<>();
    private final Map<Integer, PipelineRule> rules = new TreeMap<>();
    private final Map<Integer, Double> costFactors = new TreeMap<>();
    private boolean cutToTree;

    public Draft(Network start) {
        start.nodes().forEach(node -> node(node.id(), node.location()));
        edges.addAll(start.edges());
    }

    /** The node's index. It is added if it is new. */
    public int node(String id, @Nullable Location location) {
        return indexById.computeIfAbsent(id, key -> {
            nodes.add(new Network.Node(id, location));
            return nodes.size() - 1;
        });
    }

    public OptionalInt indexOf(String id) {
        Integer index = indexById.get(id);
        return index == null ? OptionalInt.empty() : OptionalInt.of(index);
    }

    @Nullable
    public Location location(int node) {
        return nodes.get(node).location();
    }

    public int add(Edge edge) {
        edges.add(edge);
        return edges.size() - 1;
    }

    /** Even {@link PipelineRule#OPEN} makes the edge survive {@link #reduced}. */
    void setRule(int edge, PipelineRule rule) {
        rules.put(edge, rule);
    }

    PipelineRule rule(int edge) {
        return rules.getOrDefault(edge, PipelineRule.OPEN);
    }

    Map<Integer, PipelineRule> rules() {
        Map<Integer, PipelineRule> binding = new TreeMap<>(rules);
        binding.values().removeIf(PipelineRule.OPEN::equals);
        return binding;
    }

    void setCostFactor(int edge, double factor) {
        if (factor == 1) {
            costFactors.remove(edge);
        } else {
            costFactors.put(edge, factor);
        }
    }

    double costFactor(int edge) {
        return costFactors.getOrDefault(edge, 1.0);
    }

    CostFactors costFactors() {
        return new CostFactors(costFactors);
    }

    /** Adds an edge with the rule and the cost factor of one in another draft. */
    private void addLike(Edge edge, Draft other, int index) {
        int added = add(edge);
        setCostFactor(added, other.costFactor(index));
        if (other.rules.containsKey(index)) {
            setRule(added, other.rule(index));
        }
    }

    Draft without(Set<Integer> dropped) {
        Draft result = new Draft(new Network(nodes, List.of()));
        IntStream.range(0, edges.size())
                .filter(edge -> !dropped.contains(edge))
                .forEach(edge -> result.addLike(edges.get(edge), this, edge));
        return result;
    }

    /** The edge with its length × its cost factor as its length. */
    Edge priced(int index) {
        Edge edge = edges.get(index);
        return new Edge(edge.from(), edge.to(), edge.lengthKm() * costFactor(index), List.of(), edge.traffic());
    }

    public Network network() {
        Network network = new Network(nodes, edges);
        return cutToTree ? network.asCutToTree() : network;
    }

    Draft markCutToTree(boolean cut) {
        cutToTree = cut;
        return this;
    }

    /** With a node wherever an edge's course passes one of these points. Each piece has the rule and the cost factor of its edge. */
    Draft splitAt(Set<Location> points) {
        Draft result = new Draft(new Network(nodes, List.of()));
        for (int index = 0; index < edges.size(); index++) {
            Edge edge = edges.get(index);
            List<Location> course = edge.geometry();
            double drawnKm = drawnKm(course);
            int from = edge.from();
            int start = 0;
            double restKm = edge.lengthKm();
            for (int i = 1; i < course.size() - 1 && drawnKm > 0; i++) {
                if (points.contains(course.get(i))) {
                    List<Location> piece = course.subList(start, i + 1);
                    double km = Math.min(restKm, edge.lengthKm() * drawnKm(piece) / drawnKm);
                    int to = result.newJunction(course.get(i));
                    result.addLike(new Edge(from, to, km, piece), this, index);
                    restKm -= km;
                    from = to;
                    start = i;
                }
            }
            result.addLike(new Edge(from, edge.to(), restKm, course.subList(start, course.size())), this, index);
        }
        return result;
    }

    private int newJunction(Location location) {
        String id = "#" + (nodes.size() + 1);
        while (indexById.containsKey(id)) {
            id = "#" + id;
        }
        return node(id, location);
    }

    private static double drawnKm(List<Location> course) {
        return IntStream.range(1, course.size())
                .mapToDouble(i -> course.get(i - 1).distanceKm(course.get(i)))
                .sum();
    }

    /** A tree starts from the pipes that will be there anyway, and never relies on one that may not grow. */
    List<Integer> keptEdges(Reduction reduction, Set<String> keptIds) {
        List<Integer> offered = IntStream.range(0, edges.size())
                .filter(edge -> rule(edge).build() != Build.FORBIDDEN)
                .boxed()
                .toList();
        List<Edge> weighted = offered.stream()
                .map(index -> {
                    Edge edge = edges.get(index);
                    return rule(index).equals(PipelineRule.OPEN)
                            ? priced(index)
                            : new Edge(edge.from(), edge.to(), 0, List.of());
                })
                .toList();
        return reduction.keptEdges(new Network(nodes, weighted), keptIds).stream()
                .map(offered::get)
                .toList();
    }

    /**
     * Edges with a rule survive as they are, except those that can carry nothing.
     *
     * @param prune whether dead ends go, and chains merge
     */
    Draft reduced(Reduction reduction, Set<String> siteIds, boolean prune) {
        Set<String> kept = new HashSet<>(siteIds);
        Set<Integer> pinned = new TreeSet<>();
        rules.forEach((edge, rule) -> {
            if (Reach.isUsable(rule)) {
                pinned.add(edge);
                kept.add(nodes.get(edges.get(edge).from()).id());
                kept.add(nodes.get(edges.get(edge).to()).id());
            }
        });
        List<Integer> free = keptEdges(reduction, kept).stream()
                .filter(edge -> !pinned.contains(edge))
                .toList();
        Function<Function<Integer, Edge>, Network> open = measure -> {
            Network network = new Network(nodes, free.stream().map(measure).toList());
            return prune ? network.pruned(kept) : network;
        };
        Draft result = new Draft(open.apply(edges::get));
        if (!costFactors.isEmpty()) {
            // Pruning does not look at lengths, so it gives the same chains again, with what each costs.
            List<Edge> priced = open.apply(this::priced).edges();
            for (int edge = 0; edge < priced.size(); edge++) {
                double km = result.edges.get(edge).lengthKm();
                result.setCostFactor(edge, km > 0 ? priced.get(edge).lengthKm() / km : 1);
            }
        }
        for (int index : pinned) {
            Edge edge = edges.get(index);
            Edge moved = new Edge(
                    result.node(nodes.get(edge.from()).id(), location(edge.from())),
                    result.node(nodes.get(edge.to()).id(), location(edge.to())),
                    edge.lengthKm(),
                    edge.geometry());
            result.addLike(moved, this, index);
        }
        return result;
    }
}
