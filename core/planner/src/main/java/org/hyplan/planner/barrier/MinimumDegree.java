package org.hyplan.planner.barrier;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An order of elimination with little fill: approximate minimum degree, after Amestoy, Davis and Duff. An eliminated
 * node stays in the graph as an element, which stands for the clique of its neighbours.
 */
final class MinimumDegree {
    private static final int NONE = -1;

    private final int[] start;
    /** Each node's neighbours, both nodes and elements. A list never grows, so it stays where it is. */
    private final int[] neighbours;

    private final int[] end;
    private final int[] @Nullable [] cliques;
    private final boolean[] eliminated;
    private final int[] absorbedBy;
    private final int[] degree;
    private final int[] firstOfDegree;
    private final int[] next;
    private final int[] previous;
    private final int[] seenAt;
    /** Of an element: how many of its nodes lie outside the newest clique. */
    private final int[] outside;

    private final int[] scratch;
    private int leastDegree;

    private MinimumDegree(SparseMatrix graph, boolean[] leftOut) {
        int size = graph.size();
        start = graph.start();
        neighbours = new int[start[size]];
        end = Arrays.copyOf(start, size);
        cliques = new int[size][];
        eliminated = new boolean[size];
        absorbedBy = filled(size);
        degree = new int[size];
        firstOfDegree = filled(size + 1);
        next = new int[size];
        previous = new int[size];
        seenAt = filled(size);
        outside = new int[size];
        scratch = new int[size];
        for (int node = size - 1; node >= 0; node--) {
            if (!leftOut[node]) {
                for (int at = start[node]; at < start[node + 1]; at++) {
                    if (!leftOut[graph.index()[at]]) {
                        neighbours[end[node]++] = graph.index()[at];
                    }
                }
                enqueue(node, end[node] - start[node]);
            }
        }
    }

    /**
     * The nodes that are not left out, with each subtree of the elimination tree in one run, which suits the cache.
     * Empty as soon as the factorisation is sure to take more multiplications than allowed.
     */
    static Optional<int[]> order(SparseMatrix graph, boolean[] leftOut, double maxWork) {
        MinimumDegree ordering = new MinimumDegree(graph, leftOut);
        int[] pivots =
                IntStream.range(0, graph.size()).filter(node -> !leftOut[node]).toArray();
        double work = 0;
        for (int k = 0; k < pivots.length; k++) {
            while (ordering.firstOfDegree[ordering.leastDegree] == NONE) {
                ordering.leastDegree++;
            }
            pivots[k] = ordering.firstOfDegree[ordering.leastDegree];
            double width = ordering.eliminate(pivots[k]);
            work += width * width / 2;
            if (work > maxWork) {
                return Optional.empty();
            }
        }
        return Optional.of(ordering.postorder(pivots));
    }

    /** Returns the size of its clique. */
    private int eliminate(int pivot) {
        dequeue(pivot);
        int[] clique = cliqueOf(pivot);
        eliminated[pivot] = true;
        for (int node : clique) {
            for (int at = start[node]; at < end[node]; at++) {
                int element = neighbours[at];
                int[] members = cliques[element];
                if (members != null) {
                    outside[element] = (seenAt[element] == pivot ? outside[element] : members.length) - 1;
                    seenAt[element] = pivot;
                }
            }
        }
        for (int node : clique) {
            relink(node, pivot, clique.length - 1);
        }
        cliques[pivot] = clique;
        return clique.length;
    }

    private int[] cliqueOf(int pivot) {
        int count = 0;
        seenAt[pivot] = pivot;
        for (int at = start[pivot]; at < end[pivot]; at++) {
            int neighbour = neighbours[at];
            int[] members = cliques[neighbour];
            if (members != null) {
                for (int node : members) {
                    count = collect(node, pivot, count);
                }
                absorb(neighbour, pivot);
            } else if (!eliminated[neighbour]) {
                count = collect(neighbour, pivot, count);
            }
        }
        return Arrays.copyOf(scratch, count);
    }

    private int collect(int node, int pivot, int count) {
        if (seenAt[node] == pivot) {
            return count;
        }
        seenAt[node] = pivot;
        scratch[count] = node;
        return count + 1;
    }

    /** Replaces what the pivot's clique covers by the pivot, and bounds the node's new degree. */
    private void relink(int node, int pivot, int inClique) {
        int kept = start[node];
        int beyond = 0;
        for (int at = start[node]; at < end[node]; at++) {
            int neighbour = neighbours[at];
            boolean isElement = cliques[neighbour] != null;
            if (isElement && outside[neighbour] == 0) {
                absorb(neighbour, pivot);
            } else if (isElement || (!eliminated[neighbour] && seenAt[neighbour] != pivot)) {
                beyond += isElement ? outside[neighbour] : 1;
                neighbours[kept++] = neighbour;
            }
        }
        neighbours[kept] = pivot;
        end[node] = kept + 1;
        dequeue(node);
        enqueue(node, Math.min(degree.length, inClique + Math.min(beyond, degree[node])));
    }

    private void absorb(int element, int pivot) {
        cliques[element] = null;
        absorbedBy[element] = pivot;
    }

    private void enqueue(int node, int newDegree) {
        degree[node] = newDegree;
        previous[node] = NONE;
        next[node] = firstOfDegree[newDegree];
        if (next[node] != NONE) {
            previous[next[node]] = node;
        }
        firstOfDegree[newDegree] = node;
        leastDegree = Math.min(leastDegree, newDegree);
    }

    private void dequeue(int node) {
        if (previous[node] == NONE) {
            firstOfDegree[degree[node]] = next[node];
        } else {
            next[previous[node]] = next[node];
        }
        if (next[node] != NONE) {
            previous[next[node]] = previous[node];
        }
    }

    private int[] postorder(int[] pivots) {
        int[] subtree = new int[degree.length];
        for (int node : pivots) {
            subtree[node]++;
            if (absorbedBy[node] != NONE) {
                subtree[absorbedBy[node]] += subtree[node];
            }
        }
        // From the roots down, each node takes the last free place in its parent's run.
        int[] order = new int[pivots.length];
        int[] lastFree = new int[degree.length];
        int lastFreeOfAll = pivots.length - 1;
        for (int k = pivots.length - 1; k >= 0; k--) {
            int node = pivots[k];
            int place = absorbedBy[node] == NONE ? lastFreeOfAll : lastFree[absorbedBy[node]];
            if (absorbedBy[node] == NONE) {
                lastFreeOfAll -= subtree[node];
            } else {
                lastFree[absorbedBy[node]] -= subtree[node];
            }
            order[place] = node;
            lastFree[node] = place - 1;
        }
        return order;
    }

    private static int[] filled(int size) {
        int[] array = new int[size];
        Arrays.fill(array, NONE);
        return array;
    }
}
