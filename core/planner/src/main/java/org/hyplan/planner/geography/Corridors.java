package org.hyplan.planner.geography;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.component.Components;
import org.hyplan.component.PipeNetwork;
import org.hyplan.geo.Network;
import org.hyplan.scenario.Build;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.PipelineRule;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Site;
import org.jspecify.annotations.Nullable;

/** The candidate pipelines as segments, each a chain of corridor edges that is built or left as one. */
public final class Corridors {
    /**
     * @param lengthKm for the flow law and for limits on length, but never for costs
     * @param pricedKm the length × the cost factor, to which a new pipe's investment is proportional
     * @param edges the corridor edges in order, starting at node {@code from}
     */
    public record Segment(int from, int to, double lengthKm, double pricedKm, PipelineRule rule, List<Integer> edges) {
        public int opposite(int node) {
            return node == from ? to : from;
        }

        Segment between(int start, int end) {
            return new Segment(start, end, lengthKm, pricedKm, rule, edges);
        }

        Segment startingAt(int node) {
            List<Integer> reversed = new ArrayList<>(edges);
            Collections.reverse(reversed);
            return node == from ? this : new Segment(to, from, lengthKm, pricedKm, rule, reversed);
        }
    }

    private final List<Segment> segments;

    /** From this one on they are ordinary: open to a new pipe in every year, and without an existing one. */
    private final int firstOrdinary;

    private final Set<Integer> keptNodes;
    private final Map<Integer, Integer> segmentOfEdge = new HashMap<>();
    private final @Nullable CorridorSketch sketch;

    private Corridors(
            List<Segment> segments, int firstOrdinary, Set<Integer> keptNodes, @Nullable CorridorSketch sketch) {
        this.segments = List.copyOf(segments);
        this.firstOrdinary = firstOrdinary;
        this.keptNodes = keptNodes;
        this.sketch = sketch;
        IntStream.range(0, segments.size())
                .forEach(i -> segments.get(i).edges().forEach(edge -> segmentOfEdge.put(edge, i)));
    }

    public List<Segment> segments() {
        return segments;
    }

    /** If there is one, models state it in place of the ordinary segments, and give only bounds. */
    public Optional<CorridorSketch> sketch() {
        return Optional.ofNullable(sketch);
    }

    /** The places of the segments that these edges belong to. */
    public List<Integer> segmentsOf(Collection<Integer> edges) {
        return edges.stream()
                .map(edge -> requireNonNull(segmentOfEdge.get(edge)))
                .distinct()
                .toList();
    }

    /**
     * What a model needs of the usable segments.
     *
     * @param merge whether to drop the dead ends and merge the chains that the others leave behind
     */
    public List<Segment> among(IntPredicate usable, boolean merge) {
        List<Segment> ordinary = (sketch == null ? segments.subList(firstOrdinary, segments.size()) : sketch.segments())
                .stream()
                        .filter(segment -> usable.test(
                                requireNonNull(segmentOfEdge.get(segment.edges().get(0)))))
                        .toList();
        return Stream.concat(
                        IntStream.range(0, firstOrdinary).filter(usable).mapToObj(segments::get),
                        (merge ? Chains.of(ordinary, keptNodes, true) : ordinary).stream())
                .toList();
    }

    /**
     * @param offTree the places of the segments outside a spanning tree
     * @param budgetKm how much of that tree's way to all sites may become free
     */
    Corridors sketched(Set<Integer> offTree, double budgetKm, CorridorSketch.Detail detail) {
        Set<Integer> toSites = among(i -> !offTree.contains(i), true).stream()
                .flatMap(segment -> segmentsOf(segment.edges()).stream())
                .collect(Collectors.toSet());
        CorridorSketch made = CorridorSketch.of(
                segments.subList(firstOrdinary, segments.size()),
                keptNodes,
                some -> segmentsOf(some.edges()).stream()
                        .filter(toSites::contains)
                        .mapToDouble(i -> segments.get(i).pricedKm())
                        .sum(),
                budgetKm,
                detail);
        return made.freeEdges().isEmpty() ? this : new Corridors(segments, firstOrdinary, keptNodes, made);
    }

    /** A segment for every edge. */
    public static Corridors whole(Components year) {
        Scenario scenario = year.scenario();
        Optional<PipeNetwork> pipes = year.pipes();
        List<Segment> segments = new ArrayList<>();
        List<Network.Edge> edges = scenario.corridors().edges();
        for (int i = 0; i < edges.size(); i++) {
            segments.add(new Segment(
                    edges.get(i).from(),
                    edges.get(i).to(),
                    edges.get(i).lengthKm(),
                    pipes.isPresent() ? pipes.get().pricedKm(i) : edges.get(i).lengthKm(),
                    scenario.pipelineRule(i),
                    List.of(i)));
        }
        return new Corridors(segments, segments.size(), Set.of(), null);
    }

    /**
     * Without closed edges and dead ends. Chains are merged, as their edges carry the same flow, and their costs differ only by a factor,
     * unless a yearly limit on new pipes could make it pay to lay them in different years, or the flow law to give them different sizes. No optimum is lost.
     */
    static Corridors shrunk(Components components, Horizon horizon) {
        Scenario scenario = components.scenario();
        List<Scenario> years = horizon.years();
        Network network = scenario.corridors();
        Set<Integer> kept = new HashSet<>();
        years.forEach(year -> keepSites(year, kept));
        List<Segment> segments = new ArrayList<>();
        List<Segment> ordinary = new ArrayList<>();
        for (Segment edge : whole(components).segments()) {
            List<PipelineRule> rules = years.stream()
                    .map(year -> year.pipelineRule(edge.edges().get(0)))
                    .toList();
            if (rules.stream().allMatch(PipelineRule.OPEN::equals)) {
                ordinary.add(edge);
            } else if (rules.stream().anyMatch(rule -> rule.build() != Build.FORBIDDEN || rule.existingAreaM2() > 0)) {
                segments.add(edge);
                kept.add(edge.from());
                kept.add(edge.to());
            }
        }
        boolean laidInStages = years.size() > 1
                && IntStream.range(0, years.size())
                        .anyMatch(year ->
                                horizon.span(year) * years.get(year).policy().maxNewPipelineKmPerYear()
                                        < network.lengthKm());
        boolean sizedApart = horizon.components(0).hydraulics().isPresent();
        int firstOrdinary = segments.size();
        segments.addAll(Chains.of(ordinary, kept, !laidInStages && !sizedApart));
        return new Corridors(segments, firstOrdinary, kept, null);
    }

    private static void keepSites(Scenario scenario, Set<Integer> kept) {
        for (Mode mode : scenario.modes()) {
            if (mode.transport() instanceof Mode.Pipeline) {
                Stream.of(
                                scenario.plants().stream(),
                                scenario.hubs().stream()
                                        .filter(hub -> hub.mode().equals(mode.name())),
                                scenario.stations().stream()
                                        .filter(station -> station.modes().contains(mode.name())))
                        .<Site>flatMap(sites -> sites)
                        .forEach(site -> scenario.corridors().indexOf(site.id()).ifPresent(kept::add));
            }
        }
    }
}
