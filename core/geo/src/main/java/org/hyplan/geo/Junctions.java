package org.hyplan.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hyplan.geo.Network.Edge;
import org.hyplan.geo.Network.Node;

/** Joins lines at shared vertices into a network whose nodes are the junctions and dead ends. */
final class Junctions {
    /** A line by the numbers of its vertices. */
    private static final class Run {
        final int[] vertices;
        final Stroke stroke;

        Run(int[] vertices, Stroke stroke) {
            this.vertices = vertices;
            this.stroke = stroke;
        }
    }

    private Junctions() {}

    /** @param strokes one for each line */
    static Network join(List<List<Location>> lines, List<Stroke> strokes, double snapToleranceM) {
        Vertices vertices = new Vertices(lines.stream().mapToInt(List::size).sum(), snapToleranceM);
        List<Run> drawn = IntStream.range(0, lines.size())
                .mapToObj(i ->
                        new Run(lines.get(i).stream().mapToInt(vertices::add).toArray(), strokes.get(i)))
                .toList();
        List<Run> snapped = snapLooseEnds(withoutRepeats(drawn, vertices.size()), vertices);
        Network pieces = cutAtJunctions(withoutRepeats(snapped, vertices.size()), vertices);
        Network merged = Chains.merge(pieces, Set.of());
        List<Node> numbered = new ArrayList<>();
        merged.nodes().forEach(node -> numbered.add(new Node("#" + (numbered.size() + 1), node.location())));
        return new Network(numbered, merged.edges())
                .withStructures(snapped.stream()
                        .filter(run -> run.stroke.isStructure())
                        .map(run -> Arrays.stream(run.vertices)
                                .mapToObj(vertices::location)
                                .toList())
                        .toList());
    }

    /** Only loose ends snap, so that a wide tolerance closes gaps without tying bridges to the roads below. */
    private static List<Run> snapLooseEnds(List<Run> paths, Vertices vertices) {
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
                .map(path ->
                        new Run(Arrays.stream(path.vertices).map(snapped::find).toArray(), path.stroke))
                .toList();
    }

    /** Drops segments without length and those drawn twice with the same traffic, which would make a junction of every vertex. */
    private static List<Run> withoutRepeats(List<Run> paths, int vertices) {
        IntChains drawnFrom = new IntChains(vertices);
        List<Run> kept = new ArrayList<>();
        Map<Network.Traffic, Long> kinds = new HashMap<>();
        for (Run run : paths) {
            int[] path = run.vertices;
            long kind = kinds.computeIfAbsent(run.stroke.traffic(), unused -> (long) kinds.size()) << Integer.SIZE;
            int start = 0;
            for (int i = 1; i <= path.length; i++) {
                boolean fresh = i < path.length
                        && path[i - 1] != path[i]
                        && ((run.stroke.traffic().oneWay() || path[i - 1] < path[i])
                                ? drawnFrom.addIfAbsent(path[i - 1], kind + path[i])
                                : drawnFrom.addIfAbsent(path[i], kind + path[i - 1]));
                if (!fresh) {
                    if (i - start >= 2) {
                        kept.add(new Run(Arrays.copyOfRange(path, start, i), run.stroke));
                    }
                    start = i;
                }
            }
        }
        return kept;
    }

    private static Network cutAtJunctions(List<Run> paths, Vertices vertices) {
        int[] degrees = degrees(paths, vertices.size());
        List<Node> nodes = new ArrayList<>();
        Map<Integer, Integer> nodeByVertex = new HashMap<>();
        List<Edge> edges = new ArrayList<>();
        for (Run run : paths) {
            int[] path = run.vertices;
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
                    edges.add(new Edge(from, to, Geodesy.lengthKm(course), course, run.stroke.traffic()));
                }
                start = i;
                from = to;
            }
        }
        return new Network(nodes, edges);
    }

    private static int[] degrees(List<Run> paths, int vertices) {
        int[] degrees = new int[vertices];
        for (Run run : paths) {
            int[] path = run.vertices;
            for (int i = 1; i < path.length; i++) {
                degrees[path[i - 1]]++;
                degrees[path[i]]++;
            }
        }
        return degrees;
    }
}
