package org.hyplan.planner.geography;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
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
    }

    private final List<Segment> segments;

    private Corridors(List<Segment> segments) {
        this.segments = List.copyOf(segments);
    }

    public List<Segment> segments() {
        return segments;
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
        return new Corridors(segments);
    }

    /**
     * Without closed edges and dead ends. Chains are merged, as their edges carry the same flow, and their costs differ only by a factor,
     * unless a yearly limit on new pipes could make it pay to lay them in different years, or the flow law to give them different sizes. No optimum is lost.
     */
    static Corridors shrunk(Components components, Horizon horizon) {
        Scenario scenario = components.scenario();
        List<Scenario> years = horizon.years();
        Network network = scenario.corridors();
        boolean[] kept = new boolean[network.nodes().size()];
        years.forEach(year -> keepSites(year, kept));
        List<Set<Integer>> incident =
                Stream.<Set<Integer>>generate(TreeSet::new).limit(kept.length).toList();
        List<Segment> segments = new ArrayList<>();
        List<Segment> whole = whole(components).segments();
        for (Segment edge : whole) {
            List<PipelineRule> rules = years.stream()
                    .map(year -> year.pipelineRule(edge.edges().get(0)))
                    .toList();
            if (rules.stream().allMatch(PipelineRule.OPEN::equals)) {
                if (edge.from() != edge.to()) {
                    incident.get(edge.from()).addAll(edge.edges());
                    incident.get(edge.to()).addAll(edge.edges());
                }
            } else if (rules.stream().anyMatch(rule -> rule.build() != Build.FORBIDDEN || rule.existingAreaM2() > 0)) {
                segments.add(edge);
                kept[edge.from()] = true;
                kept[edge.to()] = true;
            }
        }
        dropDeadEnds(network, incident, kept);
        Set<Integer> walked = new HashSet<>();
        boolean laidInStages = years.size() > 1
                && IntStream.range(0, years.size())
                        .anyMatch(year ->
                                horizon.span(year) * years.get(year).policy().maxNewPipelineKmPerYear()
                                        < network.lengthKm());
        boolean sizedApart = horizon.components(0).hydraulics().isPresent();
        IntPredicate isEnd = node ->
                laidInStages || sizedApart || kept[node] || incident.get(node).size() != 2;
        for (int start : IntStream.range(0, kept.length).filter(isEnd).toArray()) {
            for (int first : incident.get(start)) {
                List<Integer> chain = new ArrayList<>();
                int node = start;
                for (int edge = first; walked.add(edge); ) {
                    chain.add(edge);
                    node = network.edges().get(edge).opposite(node);
                    if (!isEnd.test(node)) {
                        edge = incident.get(node).stream()
                                .filter(next -> !walked.contains(next))
                                .findFirst()
                                .orElse(edge);
                    }
                }
                if (node != start) {
                    segments.add(new Segment(
                            start,
                            node,
                            chain.stream()
                                    .mapToDouble(
                                            edge -> network.edges().get(edge).lengthKm())
                                    .sum(),
                            chain.stream()
                                    .mapToDouble(edge -> whole.get(edge).pricedKm())
                                    .sum(),
                            PipelineRule.OPEN,
                            chain));
                }
            }
        }
        return new Corridors(segments);
    }

    private static void keepSites(Scenario scenario, boolean[] kept) {
        for (Mode mode : scenario.modes()) {
            if (mode.transport() instanceof Mode.Pipeline) {
                Stream.of(
                                scenario.plants().stream(),
                                scenario.hubs().stream()
                                        .filter(hub -> hub.mode().equals(mode.name())),
                                scenario.stations().stream()
                                        .filter(station -> station.modes().contains(mode.name())))
                        .<Site>flatMap(sites -> sites)
                        .forEach(site -> scenario.corridors().indexOf(site.id()).ifPresent(node -> kept[node] = true));
            }
        }
    }

    private static void dropDeadEnds(Network network, List<Set<Integer>> incident, boolean[] kept) {
        for (int start = 0; start < kept.length; start++) {
            int node = start;
            while (!kept[node] && incident.get(node).size() == 1) {
                Integer edge = incident.get(node).iterator().next();
                incident.get(node).clear();
                node = network.edges().get(edge).opposite(node);
                incident.get(node).remove(edge);
            }
        }
    }
}
