package org.hyplan.geo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyplan.geo.Network.Edge;
import org.hyplan.geo.Network.Node;
import org.junit.jupiter.api.Test;

/** Checks against exhaustive search on seeded random tables of links. */
class ReductionTest {
    private static final Set<String> SITES = Set.of("n0", "n1", "n2", "n3");

    @Test
    void theSpanningForestIsTheShortestThatJoinsAllNodes() {
        for (int seed = 0; seed < 100; seed++) {
            Network network = Sketch.randomLinks(new Random(seed), 7, 9);
            Set<String> all = network.nodes().stream().map(Node::id).collect(Collectors.toSet());
            Network forest = Reduction.MST.apply(network, SITES);
            assertThat(groups(forest, all)).isEqualTo(groups(network, all));
            assertThat(forest.lengthKm()).isEqualTo(shortestJoiningKm(network, all));
        }
    }

    @Test
    void theSteinerForestJoinsTheSitesWithinTwiceTheOptimum() {
        for (int seed = 0; seed < 100; seed++) {
            Network network = Sketch.randomLinks(new Random(seed), 8, 10);
            Network forest = Reduction.STEINER.apply(network, SITES);
            double optimumKm = shortestJoiningKm(network, SITES);
            assertThat(groups(forest, SITES)).isEqualTo(groups(network, SITES));
            assertThat(forest.lengthKm()).isBetween(optimumKm, 2 * optimumKm);
            assertThat(forest.edges())
                    .as("no cycle")
                    .hasSize(forest.nodes().size() - forest.components().size());
            assertThat(forest.pruned(SITES).lengthKm()).as("no dead end").isEqualTo(forest.lengthKm());
        }
    }

    @Test
    void theSteinerTreeTakesTheShortcutThatTheSpanningTreeDrops() {
        Network ring = new Network(
                List.of(new Node("a", null), new Node("b", null), new Node("c", null)),
                List.of(new Edge(0, 1, 2, List.of()), new Edge(1, 2, 2, List.of()), new Edge(0, 2, 3, List.of())));
        assertThat(Reduction.MST.keptEdges(ring, Set.of("a", "c"))).containsExactly(0, 1);
        assertThat(Reduction.STEINER.keptEdges(ring, Set.of("a", "c"))).containsExactly(2);
        assertThat(Reduction.FULL.keptEdges(ring, Set.of("a", "c"))).containsExactly(0, 1, 2);
    }

    @Test
    void pruningKeepsEveryDistanceBetweenSitesAndLeavesOnlyJunctions() {
        for (int seed = 0; seed < 300; seed++) {
            Network network = Sketch.randomLinks(new Random(seed), 25, 28);
            Network pruned = network.pruned(SITES);
            Router before = new Router(network);
            Router after = new Router(pruned);
            for (String from : SITES) {
                for (String to : SITES) {
                    assertThat(after.distanceKm(from, to)).isEqualTo(before.distanceKm(from, to));
                }
            }
            int[][] edgesAt = pruned.edgesByNode();
            assertThat(IntStream.range(0, edgesAt.length))
                    .allMatch(node -> edgesAt[node].length >= 3
                            || SITES.contains(pruned.nodes().get(node).id()));
            assertThat(pruned.edges()).noneMatch(edge -> edge.from() == edge.to());
        }
    }

    private static double shortestJoiningKm(Network network, Set<String> ids) {
        int size = network.edges().size();
        long groups = groups(network, ids);
        return IntStream.range(0, 1 << size)
                .mapToObj(subset -> network.withEdges(IntStream.range(0, size)
                        .filter(edge -> (subset >> edge & 1) == 1)
                        .boxed()
                        .toList()))
                .filter(part -> groups(part, ids) == groups)
                .mapToDouble(Network::lengthKm)
                .min()
                .orElseThrow();
    }

    private static long groups(Network network, Set<String> ids) {
        DisjointSets sets = network.connectedSets();
        return ids.stream()
                .map(id -> sets.find(network.indexOf(id).orElseThrow()))
                .distinct()
                .count();
    }
}
