package org.hyplan.geo;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.hyplan.geo.Network.Edge;

/** Removes what no route between two sites can use. */
final class Pruning {
    private Pruning() {}

    static Network prune(Network network, Set<String> siteIds) {
        Network pruned = network;
        int edgesBefore;
        // Merging can close a loop, and removing that loop can leave a new dead end.
        do {
            edgesBefore = pruned.edges().size();
            pruned = Chains.merge(pruned.withEdges(withoutDeadEnds(pruned, siteIds)), siteIds);
        } while (pruned.edges().size() < edgesBefore);
        return pruned;
    }

    /** The indices of the edges that stay. */
    static List<Integer> withoutDeadEnds(Network network, Set<String> siteIds) {
        BitSet sites = new BitSet();
        siteIds.forEach(id -> network.indexOf(id).ifPresent(sites::set));
        DisjointSets components = network.connectedSets();
        BitSet served = new BitSet();
        sites.stream().forEach(site -> served.set(components.find(site)));
        BitSet kept = new BitSet();
        int[] degrees = new int[network.nodes().size()];
        for (int index = 0; index < network.edges().size(); index++) {
            Edge edge = network.edges().get(index);
            if (edge.from() != edge.to() && served.get(components.find(edge.from()))) {
                kept.set(index);
                degrees[edge.from()]++;
                degrees[edge.to()]++;
            }
        }
        int[][] edgesAt = network.edgesByNode();
        Deque<Integer> toCheck = new ArrayDeque<>();
        for (int node = 0; node < degrees.length; node++) {
            toCheck.add(node);
        }
        while (!toCheck.isEmpty()) {
            int node = toCheck.remove();
            if (degrees[node] != 1 || sites.get(node)) {
                continue;
            }
            for (int index : edgesAt[node]) {
                if (kept.get(index)) {
                    int neighbour = network.edges().get(index).opposite(node);
                    kept.clear(index);
                    degrees[node]--;
                    degrees[neighbour]--;
                    toCheck.add(neighbour);
                }
            }
        }
        return kept.stream().boxed().toList();
    }
}
