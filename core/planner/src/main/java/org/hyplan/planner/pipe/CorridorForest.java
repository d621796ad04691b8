package org.hyplan.planner.pipe;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.planner.geography.Corridors;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.Solution;
import org.hyplan.scenario.Build;
import org.hyplan.scenario.PipelineRule;
import org.jgrapht.alg.util.UnionFind;

/** Cuts the cycles out of meshed corridors, where a relaxation uses them least. A design is far easier to find on a forest. */
public final class CorridorForest {
    private CorridorForest() {}

    /** The optional segments to close; none when the corridors are a forest already. */
    public static Set<Integer> cuts(List<Corridors.Segment> segments, Map<Integer, Linear> built, Solution relaxed) {
        return cuts(segments, built.keySet(), i -> requireNonNull(built.get(i)).valueIn(relaxed));
    }

    /** Those outside the minimum spanning tree. */
    public static Set<Integer> cuts(List<Corridors.Segment> segments) {
        return cuts(
                segments,
                IntStream.range(0, segments.size())
                        .filter(i -> segments.get(i).rule().build() != Build.FORBIDDEN)
                        .boxed()
                        .toList(),
                i -> 0);
    }

    private static Set<Integer> cuts(
            List<Corridors.Segment> segments, Collection<Integer> usable, IntToDoubleFunction use) {
        UnionFind<Integer> parts = new UnionFind<>(segments.stream()
                .flatMap(segment -> Stream.of(segment.from(), segment.to()))
                .collect(Collectors.toSet()));
        Comparator<Integer> mostWantedFirst = Comparator.<Integer, Boolean>comparing(
                        i -> segments.get(i).rule().equals(PipelineRule.OPEN))
                .thenComparingLong(i -> -Math.round(1e6 * use.applyAsDouble(i)))
                .thenComparingDouble(i -> segments.get(i).pricedKm());
        Set<Integer> cuts = new TreeSet<>();
        for (int i : usable.stream().sorted(mostWantedFirst).toList()) {
            Corridors.Segment segment = segments.get(i);
            if (!parts.inSameSet(segment.from(), segment.to())) {
                parts.union(segment.from(), segment.to());
            } else if (segment.rule().equals(PipelineRule.OPEN)) {
                cuts.add(i);
            }
        }
        return cuts;
    }
}
