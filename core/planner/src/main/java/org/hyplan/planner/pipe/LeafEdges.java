package org.hyplan.planner.pipe;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyplan.geo.Network;
import org.hyplan.planner.context.Slot;
import org.hyplan.planner.context.YearContext;
import org.hyplan.planner.geography.Corridors;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.PipelineRule;
import org.hyplan.scenario.Site;
import org.hyplan.scenario.Station;

/**
 * The segments that lead only to stations. Each carries what those stations take, so it needs no flow variables.
 *
 * @param tips each leaf edge's far node, by segment; a leaf edge comes after those behind it
 * @param lone the station at the tip of a leaf edge that serves nothing else, by segment
 * @param peakSlots the slots in which a leaf edge's flow may be at its highest
 */
record LeafEdges(Map<Integer, Integer> tips, Map<Integer, Station> lone, Set<Integer> peakSlots) {
    static LeafEdges none() {
        return new LeafEdges(Map.of(), Map.of(), Set.of());
    }

    static LeafEdges of(YearContext model, Mode mode, List<Corridors.Segment> segments) {
        Network network = model.scenario().corridors();
        List<Set<Integer>> incident = Stream.<Set<Integer>>generate(TreeSet::new)
                .limit(network.nodes().size())
                .toList();
        for (int i = 0; i < segments.size(); i++) {
            incident.get(segments.get(i).from()).add(i);
            incident.get(segments.get(i).to()).add(i);
        }
        Set<Integer> sources = new HashSet<>();
        Stream.<Site>concat(model.topology().senders(mode).stream(), model.topology().hubs(mode).stream())
                .forEach(site -> network.indexOf(site.id()).ifPresent(sources::add));
        Map<Integer, Station> atLeaves = new HashMap<>();
        for (Station station : model.topology().customers(mode)) {
            network.indexOf(station.id()).stream()
                    .filter(node -> incident.get(node).size() == 1
                            && station.demandTPerDay().max() > 0
                            && !model.topology().demand(station).mayGoShort())
                    .forEach(node -> atLeaves.put(node, station));
        }
        Map<Integer, Integer> tips = new LinkedHashMap<>();
        Map<Integer, Station> lone = new HashMap<>();
        for (int start = 0; start < incident.size(); start++) {
            for (int node = start; incident.get(node).size() == 1 && !sources.contains(node); ) {
                Integer segment = incident.get(node).iterator().next();
                if (!segments.get(segment).rule().equals(PipelineRule.OPEN)) {
                    break;
                }
                tips.put(segment, node);
                Optional.ofNullable(atLeaves.get(node)).ifPresent(station -> lone.put(segment, station));
                incident.get(node).clear();
                node = segments.get(segment).opposite(node);
                incident.get(node).remove(segment);
            }
        }
        return new LeafEdges(tips, lone, peakSlots(model, model.topology().customers(mode)));
    }

    Optional<Station> onlyStation(int segment) {
        return Optional.ofNullable(lone.get(segment));
    }

    boolean mayPeak(Slot slot) {
        return peakSlots.contains(slot.index());
    }

    /** Only the busiest slot, if no station takes more in any other. */
    private static Set<Integer> peakSlots(YearContext model, List<Station> stations) {
        List<Slot> slots = model.sites().slots();
        Slot busiest = Collections.max(
                slots,
                Comparator.comparingDouble(slot -> stations.stream()
                        .mapToDouble(station -> demand(station, slot))
                        .sum()));
        boolean followsDemand =
                !model.scenario().stationStores() && !model.topology().allowsShortfall();
        return slots.stream()
                .filter(slot -> !followsDemand
                        || slot.equals(busiest)
                        || stations.stream().anyMatch(station -> demand(station, slot) > demand(station, busiest)))
                .map(Slot::index)
                .collect(Collectors.toSet());
    }

    private static double demand(Station station, Slot slot) {
        return slot.mean(station.demandTPerDay()::get);
    }
}
