package org.hyplan.planner.pipe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hyplan.planner.geography.Corridors;

/** Finds the segments whose removal splits their network, and sums quantities over the two sides. */
final class Bridges {
    private final List<Corridors.Segment> segments;
    private final int[] parent;
    private final int[] parentSegment;
    private final int[] root;
    private final boolean[] onCycle;
    /** Parents come before their children. */
    private final List<Integer> order = new ArrayList<>();

    Bridges(int nodes, List<Corridors.Segment> segments) {
        this.segments = segments;
        parent = new int[nodes];
        parentSegment = new int[nodes];
        root = new int[nodes];
        onCycle = new boolean[segments.size()];
        List<List<Integer>> incident =
                Stream.<List<Integer>>generate(ArrayList::new).limit(nodes).toList();
        for (int i = 0; i < segments.size(); i++) {
            incident.get(segments.get(i).from()).add(i);
            incident.get(segments.get(i).to()).add(i);
        }
        int[] depth = new int[nodes];
        Arrays.fill(root, -1);
        for (int start = 0; start < nodes; start++) {
            if (root[start] < 0) {
                growTree(start, incident, depth);
            }
        }
        for (int i = 0; i < segments.size(); i++) {
            int a = segments.get(i).from();
            int b = segments.get(i).to();
            if (parentSegment[a] != i && parentSegment[b] != i) {
                onCycle[i] = true;
                while (a != b) {
                    int deeper = depth[a] >= depth[b] ? a : b;
                    onCycle[parentSegment[deeper]] = true;
                    b = deeper == a ? b : a;
                    a = parent[deeper];
                }
            }
        }
    }

    boolean isBridge(int segment) {
        return !onCycle[segment];
    }

    /** The totals on a segment's two sides. On a cycle, each side is the whole component. */
    record Sides(double from, double to) {}

    /** @param atNode finite and not negative */
    List<Sides> sum(double[] atNode) {
        double[] below = atNode.clone();
        for (int i = order.size() - 1; i >= 0; i--) {
            int node = order.get(i);
            if (root[node] != node) {
                below[parent[node]] += below[node];
            }
        }
        List<Sides> sides = new ArrayList<>();
        for (int i = 0; i < segments.size(); i++) {
            Corridors.Segment segment = segments.get(i);
            double total = below[root[segment.from()]];
            if (onCycle[i]) {
                sides.add(new Sides(total, total));
            } else if (parentSegment[segment.to()] == i) {
                sides.add(new Sides(total - below[segment.to()], below[segment.to()]));
            } else {
                sides.add(new Sides(below[segment.from()], total - below[segment.from()]));
            }
        }
        return sides;
    }

    private void growTree(int start, List<List<Integer>> incident, int[] depth) {
        root[start] = start;
        parentSegment[start] = -1;
        order.add(start);
        for (int next = order.size() - 1; next < order.size(); next++) {
            int node = order.get(next);
            for (int i : incident.get(node)) {
                int other = segments.get(i).opposite(node);
                if (root[other] < 0) {
                    root[other] = start;
                    parent[other] = node;
                    parentSegment[other] = i;
                    depth[other] = depth[node] + 1;
                    order.add(other);
                }
            }
        }
    }
}
