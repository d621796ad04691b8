package org.hyplan.planner.pipe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyplan.component.LedgerKey;
import org.hyplan.component.Name;
import org.hyplan.geo.Network;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.planner.context.Rate;
import org.hyplan.planner.context.YearContext;
import org.hyplan.planner.geography.Corridors;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Sum;
import org.hyplan.planner.lp.Variable;
import org.hyplan.planner.sizing.Sizes;
import org.hyplan.scenario.Hub;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.PipelineRule;
import org.hyplan.scenario.Station;

/**
 * Every useful pipe is joined to a plant, so a forest that points away from plants spans them all. A node has at most one
 * arc in; a pipe, a piped station or a new hub store needs its nodes reached. These rows cut off fractions of pipes, and no optimal plan.
 */
record PipeOrientation(YearContext model, Sizes sizes, Mode mode, List<Pipe> pipes, Bridges bridges) {
    /** By node: what is 1 when an arc leads in. */
    private record Forest(List<Sum> arcsIn) {}

    void add() {
        reachStations(model.whole().shared(Forest.class, this::addForest));
    }

    private Forest addForest() {
        LinearProgram program = model.program();
        Network network = model.scenario().corridors();
        double[] plantAt = new double[network.nodes().size()];
        model.topology()
                .senders(mode)
                .forEach(plant -> network.indexOf(plant.id()).ifPresent(node -> plantAt[node] = 1));
        List<Bridges.Sides> plants = bridges.sum(plantAt);
        List<Sum> arcsIn = Stream.generate(Sum::new).limit(plantAt.length).toList();
        List<DirectedCuts.Arc> arcs = new ArrayList<>();
        List<Linear> used = new ArrayList<>();
        for (int i = 0; i < pipes.size(); i++) {
            used.add(addArcs(i, plants.get(i), arcs));
        }
        arcs.forEach(arc -> arcsIn.get(arc.to()).add(arc.used()));
        for (int i = 0; i < pipes.size(); i++) {
            Corridors.Segment segment = pipes.get(i).segment();
            for (int node : new int[] {segment.from(), segment.to()}) {
                if (plantAt[node] == 0) {
                    program.atMostUnlessImplied("pipe_reached", used.get(i), arcsIn.get(node));
                }
            }
        }
        pipes.stream()
                .flatMap(pipe -> Stream.of(pipe.segment().from(), pipe.segment().to()))
                .distinct()
                .forEach(node -> program.atMostUnlessImplied("one_arc_in", arcsIn.get(node), Linear.constant(1)));
        double yearlyT = PipeLimits.yearlyT(model, mode);
        // A store that only serves a least storage need not be reached.
        for (Hub hub : model.scenario().policy().minStorageT() > 0
                ? List.<Hub>of()
                : model.topology().hubs(mode)) {
            Sum mostT = new Sum().add(hub.existingStorageT());
            network.indexOf(hub.id())
                    .ifPresent(node -> mostT.add(
                            arcsIn.get(node),
                            Math.max(0, PipeLimits.usefulT(hub, mode, yearlyT) - hub.existingStorageT())));
            // A store may be there for another year or future, and whole units may be larger than is of use.
            LedgerKey store = LedgerKey.atSite(CostItem.STORE, hub.id(), mode.name());
            if (!model.horizon().isRollout()
                    && model.horizon().futures() == null
                    && model.components().asset(store).unitSize() == 0) {
                program.atMostUnlessImplied("hub_reached", sizes.of(model, store), mostT);
            }
        }
        if (!IntStream.range(0, pipes.size()).allMatch(bridges::isBridge)) {
            program.separate(new DirectedCuts(
                    program,
                    arcs,
                    Arrays.stream(plantAt).mapToObj(plant -> plant > 0).toList(),
                    arcsIn,
                    model.topology().customers(mode).stream()
                            .sorted(Comparator.comparingDouble(station -> -station.peakTPerDay()))
                            .flatMap(station ->
                                    network.indexOf(station.id()).stream().boxed())
                            .distinct()
                            .toList()));
        }
        return new Forest(arcsIn);
    }

    private void reachStations(Forest forest) {
        Map<Integer, Linear> piped = new LinkedHashMap<>();
        for (Station station : model.topology().customers(mode)) {
            if (station.demandTPerDay().max() > 0) {
                model.scenario()
                        .corridors()
                        .indexOf(station.id())
                        .ifPresent(node -> piped.put(node, shareByPipe(station)));
            }
        }
        // Futures in which the same stations get all their demand need these rows only once.
        Set<Integer> covered = model.whole().shared(DirectedCuts.class, HashSet::new);
        if (!model.topology().allowsShortfall()) {
            piped.keySet().removeIf(node -> !covered.add(node));
        }
        piped.forEach((node, share) ->
                model.program().atMostUnlessImplied("station_reached", share, forest.arcsIn.get(node)));
    }

    /** Of the station's yearly demand. */
    private Linear shareByPipe(Station station) {
        Linear chosen = model.decisions().mode(station, mode);
        if (!model.topology().allowsShortfall()) {
            return chosen;
        }
        Sum share = Sum.of(chosen);
        Rate unmet = model.sites().flowOf(Name.atSite(Name.UNMET, station.id(), mode.name()));
        double yearlyT = model.scenario().time().yearly(station.demandTPerDay());
        model.sites().slots().forEach(slot -> share.add(unmet.at(slot.index()), -slot.days() / yearlyT));
        return share;
    }

    /** Returns what is 1 when the segment is sure to be joined to a plant. */
    private Linear addArcs(int i, Bridges.Sides plants, List<DirectedCuts.Arc> arcs) {
        Pipe pipe = pipes.get(i);
        Corridors.Segment segment = pipe.segment();
        // A forced or existing pipe may lie idle, away from every plant.
        boolean chosen = segment.rule().equals(PipelineRule.OPEN);
        double km = chosen ? segment.pricedKm() : 0;
        if (chosen && bridges.isBridge(i) && (plants.from() == 0) != (plants.to() == 0)) {
            int far = plants.to() == 0 ? segment.to() : segment.from();
            arcs.add(new DirectedCuts.Arc(segment.opposite(far), far, km, pipe.built()));
            return pipe.built();
        }
        Variable forward = model.program().variable("arc", 0, plants.from() > 0 ? 1 : 0);
        Variable backward = model.program().variable("arc", 0, plants.to() > 0 ? 1 : 0);
        arcs.add(new DirectedCuts.Arc(segment.from(), segment.to(), km, forward));
        arcs.add(new DirectedCuts.Arc(segment.to(), segment.from(), km, backward));
        Sum either = Sum.of(forward).add(backward);
        if (chosen && bridges.isBridge(i)) {
            model.program().equal("pipe_oriented", either, pipe.built());
        } else {
            model.program().atMost("pipe_oriented", either, chosen ? pipe.built() : Linear.constant(1));
        }
        return chosen ? pipe.built() : either;
    }
}
