package org.hyplan.geo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A connected part of a network. All but the longest are islands.
 *
 * @param nodes indices into the network's nodes, ascending, as {@code edges} are into its edges
 */
public record Component(List<Integer> nodes, List<Integer> edges, double lengthKm) {
    public Component {
        nodes = List.copyOf(nodes);
        edges = List.copyOf(edges);
    }

    static List<Component> of(Network network) {
        DisjointSets sets = network.connectedSets();
        Map<Integer, List<Integer>> nodes = new LinkedHashMap<>();
        Map<Integer, List<Integer>> edges = new LinkedHashMap<>();
        for (int node = 0; node < network.nodes().size(); node++) {
            nodes.computeIfAbsent(sets.find(node), key -> new ArrayList<>()).add(node);
        }
        for (int edge = 0; edge < network.edges().size(); edge++) {
            edges.computeIfAbsent(sets.find(network.edges().get(edge).from()), key -> new ArrayList<>())
                    .add(edge);
        }
        return nodes.entrySet().stream()
                .map(entry -> {
                    List<Integer> own = edges.getOrDefault(entry.getKey(), List.of());
                    double lengthKm = own.stream()
                            .mapToDouble(edge -> network.edges().get(edge).lengthKm())
                            .sum();
                    return new Component(entry.getValue(), own, lengthKm);
                })
                .sorted(Comparator.comparingDouble(Component::lengthKm).reversed())
                .toList();
    }
}
