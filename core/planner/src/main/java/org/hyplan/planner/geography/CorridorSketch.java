package org.hyplan.planner.geography;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.alg.util.UnionFind;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.WeightedPseudograph;

/**
 * Meshed corridors with their shortest segments contracted to points, which turns an interchange into one junction. Pipes
 * there are free, and a segment with a shorter way around it is left out. So no plan costs less than the sketch's optimum,
 * provided that one pipe may be as wide as several.
 *
 * @param segments their edges say what they cost, but no longer form paths
 * @param freeEdges those that were contracted
 */
public record CorridorSketch(List<Corridors.Segment> segments, Set<Integer> freeEdges, Detail detail) {
    /**
     * What a search copes with.
     *
     * @param loops contraction stops at so many
     * @param meshedFlows with more segments on loops, each mesh is one balance, without flows
     */
    public record Detail(int loops, int meshedFlows) {}

    /** Between passes, segments in a row merge, and so grow too long to be contracted. */
    private static final double SHARE_PER_PASS = 0.15;

    /** @param lossKm by how much contracting a segment shortens a typical plan's pipes; they may add up to the budget */
    static CorridorSketch of(
            List<Corridors.Segment> ordinary,
            Set<Integer> keptNodes,
            ToDoubleFunction<Corridors.Segment> lossKm,
            double budgetKm,
            Detail detail) {
        List<Corridors.Segment> segments = Chains.of(ordinary, keptNodes, true);
        Set<Integer> free = new HashSet<>();
        double leftKm = budgetKm;
        for (int before = -1; free.size() > before && leftKm >= 0; ) {
            before = free.size();
            Map<Integer, Long> degrees = segments.stream()
                    .flatMap(segment -> Stream.of(segment.from(), segment.to()))
                    .collect(Collectors.groupingBy(node -> node, Collectors.counting()));
            if (segments.size() - degrees.size() < detail.loops) {
                break;
            }
            UnionFind<Integer> points = new UnionFind<>(degrees.keySet());
            Map<Integer, Integer> keptByPoint = new HashMap<>();
            keptNodes.forEach(node -> keptByPoint.put(node, node));
            for (Corridors.Segment segment : segments.stream()
                    .filter(some ->
                            degrees.getOrDefault(some.from(), 0L) > 1 && degrees.getOrDefault(some.to(), 0L) > 1)
                    .filter(some -> !keptNodes.contains(some.from()) || !keptNodes.contains(some.to()))
                    .sorted(Comparator.comparingDouble(Corridors.Segment::pricedKm))
                    .limit((long) Math.ceil(SHARE_PER_PASS * segments.size()))
                    .toList()) {
                Integer one = keptByPoint.get(points.find(segment.from()));
                Integer other = keptByPoint.get(points.find(segment.to()));
                if ((one == null || other == null) && !points.inSameSet(segment.from(), segment.to())) {
                    leftKm -= lossKm.applyAsDouble(segment);
                    if (leftKm < 0) {
                        break;
                    }
                    free.addAll(segment.edges());
                    points.union(segment.from(), segment.to());
                    Optional.ofNullable(one == null ? other : one)
                            .ifPresent(kept -> keptByPoint.put(points.find(kept), kept));
                }
            }
            IntUnaryOperator point = node -> keptByPoint.getOrDefault(points.find(node), points.find(node));
            segments = Chains.of(
                    withoutDetours(segments.stream()
                            .map(some -> some.between(point.applyAsInt(some.from()), point.applyAsInt(some.to())))
                            .toList()),
                    keptNodes,
                    true);
        }
        return new CorridorSketch(segments, free, detail);
    }

    private static List<Corridors.Segment> withoutDetours(List<Corridors.Segment> segments) {
        Graph<Integer, DefaultWeightedEdge> shorter = new WeightedPseudograph<>(DefaultWeightedEdge.class);
        List<Corridors.Segment> direct = new ArrayList<>();
        for (Corridors.Segment segment : segments.stream()
                .sorted(Comparator.comparingDouble(Corridors.Segment::pricedKm))
                .toList()) {
            shorter.addVertex(segment.from());
            shorter.addVertex(segment.to());
            if (new DijkstraShortestPath<>(shorter, segment.pricedKm()).getPathWeight(segment.from(), segment.to())
                    > segment.pricedKm()) {
                shorter.setEdgeWeight(shorter.addEdge(segment.from(), segment.to()), segment.pricedKm());
                direct.add(segment);
            }
        }
        return direct;
    }
}
