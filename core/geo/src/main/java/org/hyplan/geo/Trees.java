package org.hyplan.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import org.hyplan.geo.Network.Edge;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;

/** Spanning and Steiner forests, as ascending edge indices. Of equally long edges, the earlier wins. */
final class Trees {
    private static final int NONE = -1;

    /** The way to a node from its nearest site, ending with the given edge. */
    private record Reach(int node, int site, int edge, double distanceKm) {}

    private Trees() {}

    static List<Integer> minimumSpanning(Network network) {
        return new KruskalMinimumSpanningTree<>(network.graph())
                .getSpanningTree().getEdges().stream().sorted().toList();
    }

    /**
     * After Mehlhorn, "A faster approximation algorithm for the Steiner problem in graphs": give each node to its
     * nearest site, then span the sites by the shortest routes across the borders between their regions.
     */
    static List<Integer> steiner(Network network, Set<String> siteIds) {
        Reach[] reaches = nearestSites(network, siteIds);
        List<Edge> edges = network.edges();
        List<Integer> byRouteLength = new ArrayList<>(IntStream.range(0, edges.size())
                .filter(index -> reaches[edges.get(index).from()].site() != NONE)
                .boxed()
                .toList());
        byRouteLength.sort(Comparator.comparingDouble(index -> {
            Edge edge = edges.get(index);
            return reaches[edge.from()].distanceKm() + edge.lengthKm() + reaches[edge.to()].distanceKm();
        }));
        DisjointSets joined = new DisjointSets(reaches.length);
        BitSet kept = new BitSet();
        for (int index : byRouteLength) {
            Edge border = edges.get(index);
            if (joined.union(reaches[border.from()].site(), reaches[border.to()].site())) {
                kept.set(index);
                for (int end : new int[] {border.from(), border.to()}) {
                    Reach at = reaches[end];
                    while (at.edge() != NONE && !kept.get(at.edge())) {
                        kept.set(at.edge());
                        at = reaches[edges.get(at.edge()).opposite(at.node())];
                    }
                }
            }
        }
        return kept.stream().boxed().toList();
    }

    private static Reach[] nearestSites(Network network, Set<String> siteIds) {
        Reach[] reaches = new Reach[network.nodes().size()];
        Arrays.fill(reaches, new Reach(NONE, NONE, NONE, Double.POSITIVE_INFINITY));
        PriorityQueue<Reach> queue = new PriorityQueue<>(
                Comparator.comparingDouble(Reach::distanceKm).thenComparingInt(Reach::node));
        for (String id : siteIds) {
            network.indexOf(id).ifPresent(site -> {
                reaches[site] = new Reach(site, site, NONE, 0);
                queue.add(reaches[site]);
            });
        }
        int[][] edgesAt = network.edgesByNode();
        while (!queue.isEmpty()) {
            Reach reach = queue.remove();
            if (reach.distanceKm() > reaches[reach.node()].distanceKm()) {
                continue;
            }
            for (int index : edgesAt[reach.node()]) {
                Edge edge = network.edges().get(index);
                int next = edge.opposite(reach.node());
                double distanceKm = reach.distanceKm() + edge.lengthKm();
                if (distanceKm < reaches[next].distanceKm()) {
                    reaches[next] = new Reach(next, reach.site(), index, distanceKm);
                    queue.add(reaches[next]);
                }
            }
        }
        return reaches;
    }
}
