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
import java.util.stream.IntStream;
import org.hyplan.geo.Location;
import org.hyplan.geo.Network;
import org.hyplan.geo.Network.Edge;
import org.hyplan.geo.Reduction;
import org.hyplan.scenario.Build;
import org.hyplan.scenario.PipelineRule;
import org.jspecify.annotations.Nullable;

/** A network under construction, with the rules of its edges. */
public final class Draft {
    private final List<Network.Node> nodes = new ArrayList<>();
    private final Map<String, Integer> indexById = new HashMap<>();
    private final List<Edge> edges = new ArrayList<>();
    private final Map<Integer, PipelineRule> rules = new TreeMap<>();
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

    public Network network() {
        Network network = new Network(nodes, edges);
        return cutToTree ? network.asCutToTree() : network;
    }

    Draft markCutToTree(boolean cut) {
        cutToTree = cut;
        return this;
    }

    /** With a node wherever an edge's course passes one of these points. Each piece has the rule of its edge. */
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
                    result.setRule(result.add(new Edge(from, to, km, piece)), rule(index));
                    restKm -= km;
                    from = to;
                    start = i;
                }
            }
            result.setRule(
                    result.add(new Edge(from, edge.to(), restKm, course.subList(start, course.size()))), rule(index));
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
        // A tree starts from the pipes that will be there anyway, and never relies on one that may not grow.
        List<Integer> offered = IntStream.range(0, edges.size())
                .filter(edge -> rule(edge).build() != Build.FORBIDDEN)
                .boxed()
                .toList();
        List<Edge> weighted = offered.stream()
                .map(index -> {
                    Edge edge = edges.get(index);
                    return rule(index).equals(PipelineRule.OPEN)
                            ? edge
                            : new Edge(edge.from(), edge.to(), 0, List.of());
                })
                .toList();
        List<Edge> free = reduction.keptEdges(new Network(nodes, weighted), kept).stream()
                .map(offered::get)
                .filter(edge -> !pinned.contains(edge))
                .map(edges::get)
                .toList();
        Network open = new Network(nodes, free);
        Draft result = new Draft(prune ? open.pruned(kept) : open);
        for (int index : pinned) {
            Edge edge = edges.get(index);
            Edge moved = new Edge(
                    result.node(nodes.get(edge.from()).id(), location(edge.from())),
                    result.node(nodes.get(edge.to()).id(), location(edge.to())),
                    edge.lengthKm(),
                    edge.geometry());
            result.setRule(result.add(moved), rule(index));
        }
        return result;
    }
}
