package org.hyplan.planner.geography;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import org.hyplan.scenario.PipelineRule;

/** Drops the dead ends of ordinary segments, and merges what lies in a row. */
final class Chains {
    private final List<Corridors.Segment> segments;
    private final Set<Integer> keptNodes;
    private final Map<Integer, Set<Integer>> incident = new TreeMap<>();

    private Chains(List<Corridors.Segment> segments, Set<Integer> keptNodes) {
        this.segments = segments;
        this.keptNodes = keptNodes;
        for (int i = 0; i < segments.size(); i++) {
            if (segments.get(i).from() != segments.get(i).to()) {
                at(segments.get(i).from()).add(i);
                at(segments.get(i).to()).add(i);
            }
        }
    }

    /** @param keptNodes where hydrogen may enter or leave */
    static List<Corridors.Segment> of(List<Corridors.Segment> segments, Set<Integer> keptNodes, boolean merge) {
        Chains chains = new Chains(segments, keptNodes);
        chains.dropDeadEnds();
        return chains.walk(
                node -> !merge || keptNodes.contains(node) || chains.at(node).size() != 2);
    }

    private void dropDeadEnds() {
        for (int start : incident.keySet()) {
            for (int node = start; !keptNodes.contains(node) && at(node).size() == 1; ) {
                Integer segment = at(node).iterator().next();
                at(node).clear();
                node = segments.get(segment).opposite(node);
                at(node).remove(segment);
            }
        }
    }

    private List<Corridors.Segment> walk(IntPredicate isEnd) {
        List<Corridors.Segment> chains = new ArrayList<>();
        Set<Integer> walked = new HashSet<>();
        for (int start : incident.keySet().stream().filter(isEnd::test).toList()) {
            for (int first : at(start)) {
                List<Corridors.Segment> parts = new ArrayList<>();
                int node = start;
                for (int next = first; walked.add(next); ) {
                    parts.add(segments.get(next).startingAt(node));
                    node = segments.get(next).opposite(node);
                    if (!isEnd.test(node)) {
                        next = at(node).stream()
                                .filter(other -> !walked.contains(other))
                                .findFirst()
                                .orElse(next);
                    }
                }
                if (node != start) {
                    chains.add(new Corridors.Segment(
                            start,
                            node,
                            parts.stream()
                                    .mapToDouble(Corridors.Segment::lengthKm)
                                    .sum(),
                            parts.stream()
                                    .mapToDouble(Corridors.Segment::pricedKm)
                                    .sum(),
                            PipelineRule.OPEN,
                            parts.stream()
                                    .flatMap(part -> part.edges().stream())
                                    .toList()));
                }
            }
        }
        return chains;
    }

    private Set<Integer> at(int node) {
        return incident.computeIfAbsent(node, unused -> new TreeSet<>());
    }
}
