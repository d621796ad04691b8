package org.hyplan.scenario.file;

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
final class Draft {
    private final List<Network.Node> nodes = new ArrayList<>();
    private final Map<String, Integer> indexById = new HashMap<>();
    private final List<Edge> edges = new ArrayList<>();
    private final Map<Integer, PipelineRule> rules = new TreeMap<>();

    Draft(Network start) {
        start.nodes().forEach(node -> node(node.id(), node.location()));
        edges.addAll(start.edges());
    }

    /** The node's index. It is added if it is new. */
    int node(String id, @Nullable Location location) {
        return indexById.computeIfAbsent(id, key -> {
            nodes.add(new Network.Node(id, location));
            return nodes.size() - 1;
        });
    }

    OptionalInt indexOf(String id) {
        Integer index = indexById.get(id);
        return index == null ? OptionalInt.empty() : OptionalInt.of(index);
    }

    @Nullable
    Location location(int node) {
        return nodes.get(node).location();
    }

    int add(Edge edge) {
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

    Network network() {
        return new Network(nodes, edges);
    }

    /** Reduced and pruned. Edges with a rule survive as they are, except those that can carry nothing. */
    Draft reduced(Reduction reduction, Set<String> siteIds) {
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
        Draft result = new Draft(new Network(nodes, free).pruned(kept));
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
