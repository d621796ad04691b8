package org.hyplan.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hyplan.geo.Network.Edge;
import org.hyplan.geo.Network.Node;

/** Joins lines at shared vertices into a network whose nodes are the junctions and dead ends. */
final class Junctions {
    private Junctions() {}

    static Network join(List<List<Location>> lines, double snapToleranceM) {
        Vertices vertices = new Vertices(lines.stream().mapToInt(List::size).sum(), snapToleranceM);
        List<int[]> drawn = lines.stream()
                .map(line -> line.stream().mapToInt(vertices::add).toArray())
                .toList();
        List<int[]> snapped = snapLooseEnds(withoutRepeats(drawn, vertices.size()), vertices);
        Network pieces = cutAtJunctions(withoutRepeats(snapped, vertices.size()), vertices);
        Network merged = Chains.merge(pieces, Set.of());
        List<Node> numbered = new ArrayList<>();
        merged.nodes().forEach(node -> numbered.add(new Node("#" + (numbered.size() + 1), node.location())));
        return new Network(numbered, merged.edges());
    }

    /** Only loose ends snap, so that a wide tolerance closes gaps without tying bridges to the roads below. */
    private static List<int[]> snapLooseEnds(List<int[]> paths, Vertices vertices) {
        int[] degrees = degrees(paths, vertices.size());
        DisjointSets snapped = new DisjointSets(vertices.size());
        for (int vertex = 0; vertex < degrees.length; vertex++) {
            if (degrees[vertex] == 1) {
                for (int neighbour : vertices.near(vertex)) {
                    snapped.union(vertex, neighbour);
                }
            }
        }
        return paths.stream()
                .map(path -> Arrays.stream(path).map(snapped::find).toArray())
                .toList();
    }

    /** Drops segments without length and those drawn twice, which would make a junction of every vertex. */
    private static List<int[]> withoutRepeats(List<int[]> paths, int vertices) {
        IntChains drawnFrom = new IntChains(vertices);
        List<int[]> kept = new ArrayList<>();
        for (int[] path : paths) {
            int start = 0;
            for (int i = 1; i <= path.length; i++) {
                boolean fresh = i < path.length
                        && path[i - 1] != path[i]
                        && drawnFrom.addIfAbsent(Math.min(path[i - 1], path[i]), Math.max(path[i - 1], path[i]));
                if (!fresh) {
                    if (i - start >= 2) {
                        kept.add(Arrays.copyOfRange(path, start, i));
                    }
                    start = i;
                }
            }
        }
        return kept;
    }

    private static Network cutAtJunctions(List<int[]> paths, Vertices vertices) {
        int[] degrees = degrees(paths, vertices.size());
        List<Node> nodes = new ArrayList<>();
        Map<Integer, Integer> nodeByVertex = new HashMap<>();
        List<Edge> edges = new ArrayList<>();
        for (int[] path : paths) {
            int start = 0;
            int from = -1;
            for (int i = 0; i < path.length; i++) {
                if (i > 0 && i < path.length - 1 && degrees[path[i]] == 2) {
                    continue;
                }
                int to = nodeByVertex.computeIfAbsent(path[i], vertex -> {
                    nodes.add(new Node(vertex.toString(), vertices.location(vertex)));
                    return nodes.size() - 1;
                });
                if (i > 0) {
                    List<Location> course = Arrays.stream(path, start, i + 1)
                            .mapToObj(vertices::location)
                            .toList();
                    edges.add(new Edge(from, to, Geodesy.lengthKm(course), course));
                }
                start = i;
                from = to;
            }
        }
        return new Network(nodes, edges);
    }

    private static int[] degrees(List<int[]> paths, int vertices) {
        int[] degrees = new int[vertices];
        for (int[] path : paths) {
            for (int i = 1; i < path.length; i++) {
                degrees[path[i - 1]]++;
                degrees[path[i]]++;
            }
        }
        return degrees;
    }
}
