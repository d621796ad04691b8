package org.hyplan.scenario.network;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyplan.geo.Location;
import org.hyplan.geo.Network;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.lca.EulerTourRMQLCAFinder;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.traverse.BreadthFirstIterator;

/** What a spanning tree costs in length: the way round each line that it drops. */
final class Detours {
    private static final double NOTABLE_KM = 20;
    private static final int SHOWN = 3;

    private record Detour(Network.Edge dropped, double km) {}

    private Detours() {}

    /** @param keptEdges the indices of the tree's edges */
    static void warn(Network lines, List<Integer> keptEdges, Node section, Findings findings) {
        Set<Integer> kept = new HashSet<>(keptEdges);
        Graph<Integer, DefaultEdge> tree = new SimpleGraph<>(DefaultEdge.class);
        Map<DefaultEdge, Double> lengthsKm = new HashMap<>();
        kept.stream()
                .map(lines.edges()::get)
                .forEach(edge ->
                        lengthsKm.put(Graphs.addEdgeWithVertices(tree, edge.from(), edge.to()), edge.lengthKm()));
        double[] fromRootKm = new double[lines.nodes().size()];
        Set<Integer> roots = new HashSet<>();
        for (BreadthFirstIterator<Integer, DefaultEdge> walk = new BreadthFirstIterator<>(tree); walk.hasNext(); ) {
            int node = walk.next();
            if (walk.getDepth(node) == 0) {
                roots.add(node);
            } else {
                fromRootKm[node] = fromRootKm[walk.getParent(node)]
                        + requireNonNull(lengthsKm.get(walk.getSpanningTreeEdge(node)));
            }
        }
        if (roots.isEmpty()) {
            return;
        }
        EulerTourRMQLCAFinder<Integer, DefaultEdge> forks = new EulerTourRMQLCAFinder<>(tree, roots);
        String worst = IntStream.range(0, lines.edges().size())
                .filter(edge -> !kept.contains(edge))
                .mapToObj(lines.edges()::get)
                .filter(edge -> edge.from() != edge.to())
                .map(edge -> new Detour(
                        edge,
                        fromRootKm[edge.from()]
                                + fromRootKm[edge.to()]
                                - 2 * fromRootKm[forks.getLCA(edge.from(), edge.to())]))
                .filter(detour -> detour.km - detour.dropped.lengthKm() > NOTABLE_KM)
                .sorted(Comparator.comparingDouble(detour -> detour.dropped.lengthKm() - detour.km))
                .limit(SHOWN)
                .map(detour -> describe(
                        detour,
                        requireNonNull(lines.nodes().get(detour.dropped.from()).location())))
                .collect(Collectors.joining("; "));
        if (!worst.isEmpty()) {
            findings.warn(
                    section,
                    "only a spanning tree is kept. Its worst detours are " + worst
                            + ". To keep every line, write reduction: full.");
        }
    }

    private static String describe(Detour detour, Location start) {
        return String.format(
                Locale.ROOT,
                "%,.0f km for %,.0f from lon %.3f, lat %.3f",
                detour.km,
                detour.dropped.lengthKm(),
                start.lon(),
                start.lat());
    }
}
