package org.hyplan.geo;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Which of a network's edges stay candidates. A network in several components gets a tree in each. */
public enum Reduction {
    /** The minimum spanning tree over all nodes. */
    MST,
    /** A tree that joins the sites only, at most twice as long as the shortest such tree. */
    STEINER,
    /** Every edge. */
    FULL;

    /** The network with all its nodes and the kept edges. Ids that are not on the network are ignored. */
    public Network apply(Network network, Set<String> siteIds) {
        return network.withEdges(keptEdges(network, siteIds));
    }

    /** The indices of the edges that {@link #apply} keeps, in its order, which is ascending. */
    public List<Integer> keptEdges(Network network, Set<String> siteIds) {
        return switch (this) {
            case MST -> Trees.minimumSpanning(network);
            case STEINER -> Trees.steiner(network, siteIds);
            case FULL -> IntStream.range(0, network.edges().size()).boxed().toList();
        };
    }
}
