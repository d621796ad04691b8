package org.hyplan.geo;

import java.util.stream.IntStream;

/** Union-find over 0 to size - 1, on an array since a layer has millions of vertices. */
final class DisjointSets {
    private final int[] parents;

    DisjointSets(int size) {
        parents = IntStream.range(0, size).toArray();
    }

    int find(int member) {
        int at = member;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    /** The first member's representative stands for the union. False if they were in one set already. */
    boolean union(int first, int second) {
        int kept = find(first);
        int absorbed = find(second);
        parents[absorbed] = kept;
        return kept != absorbed;
    }
}
