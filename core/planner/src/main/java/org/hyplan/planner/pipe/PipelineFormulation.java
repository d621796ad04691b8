package org.hyplan.planner.pipe;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyplan.component.Bus;
import org.hyplan.component.PipeNetwork;
import org.hyplan.geo.Network;
import org.hyplan.planner.context.Blueprint;
import org.hyplan.planner.context.Choices;
import org.hyplan.planner.context.Slot;
import org.hyplan.planner.context.YearContext;
import org.hyplan.planner.geography.Corridors;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.Sum;
import org.hyplan.planner.sizing.Sizes;
import org.hyplan.scenario.Build;
import org.hyplan.scenario.Mode;
import org.jgrapht.alg.util.UnionFind;

/** A corridor segment gets a new pipe or not. Flow either way ≤ existing + new capacity, and it balances at every node. */
public final class PipelineFormulation {

    private PipelineFormulation() {}

    public static void addTo(YearContext model, Sizes sizes, PipeNetwork network) {
        Mode mode = network.mode();
        network.rules().keySet().stream()
                .map(edge -> network.asset(List.of(edge)))
                .forEach(pipe -> model.cost(Linear.constant(pipe.sizing().existing()), pipe.upkeepOfExisting()));
        boolean plain = model.whole().blueprint().form() == Blueprint.Form.PLAIN;
        Corridors corridors =
                plain ? Corridors.whole(model.components()) : model.geography().corridors();
        List<Corridors.Segment> all = corridors.segments();
        // Pressures, limits and a roll-out's layings belong to single segments.
        boolean merge = model.whole().blueprint().pressures() == Blueprint.Pressures.IGNORED
                && !model.whole().ignoresCost()
                && !model.horizon().isRollout();
        List<Corridors.Segment> segments = corridors.among(
                i -> build(model, mode, i, all.get(i)) != Build.FORBIDDEN
                        || all.get(i).rule().existingAreaM2() > 0,
                merge);
        corridors.sketch().ifPresent(sketch -> {
            IntStream.range(0, all.size()).forEach(i -> model.decisions().pipes.put(i, Linear.constant(0)));
            corridors
                    .segmentsOf(sketch.freeEdges())
                    .forEach(i -> model.decisions().pipes.put(i, Linear.constant(1)));
        });
        LeafEdges leaves = plain ? LeafEdges.none() : LeafEdges.of(model, mode, segments);
        List<Pipe> pipes = new ArrayList<>();
        for (int i = 0; i < segments.size(); i++) {
            List<Integer> parts = corridors.segmentsOf(segments.get(i).edges());
            Build build = build(model, mode, parts.get(0), segments.get(i));
            Optional<Linear> station = build == Build.OPTIONAL
                    ? leaves.onlyStation(i).map(only -> model.decisions().mode(only, mode))
                    : Optional.empty();
            pipes.add(new Pipe(model, sizes, network, segments.get(i), build, station));
            for (int part : parts) {
                model.decisions().pipes.put(part, pipes.get(i).built());
            }
        }
        Bridges bridges = new Bridges(model.scenario().corridors().nodes().size(), segments);
        // Among many loops, slivers of pipes carry any flow, so flows there would add much time and little bound.
        boolean isDense = corridors.sketch().isPresent()
                && IntStream.range(0, segments.size())
                                .filter(i -> !bridges.isBridge(i))
                                .count()
                        > corridors.sketch().get().detail().meshedFlows();
        IntPredicate meshed = i -> isDense && !bridges.isBridge(i);
        PipeLimits limits = new PipeLimits(model, mode, bridges, !plain);
        List<List<PipeLimits.Limit>> bySlot =
                model.sites().slots().stream().map(limits::in).toList();
        for (Slot slot : model.sites().slots()) {
            List<PipeLimits.Limit> most = bySlot.get(slot.index());
            IntStream.range(0, pipes.size()).forEach(i -> pipes.get(i).mayCarry(most.get(i)));
            addFlows(model, mode, pipes, leaves, meshed, most, slot);
        }
        if (!plain && !model.whole().ignoresCost() && model.choices().design() == null) {
            new PipeOrientation(model, sizes, mode, pipes, bridges).add();
            if (model.whole().blueprint().form() == Blueprint.Form.COUNTRY) {
                new SupplyReach(model, pipes, leaves).add(mode);
            } else {
                model.program().separate(new ReachCuts(model, mode, pipes, bridges));
            }
        }
        model.report(draft -> pipes.forEach(pipe -> pipe.report(draft)));
        if (Set.of(Blueprint.Pressures.RELAXED, Blueprint.Pressures.RESTRICTED)
                .contains(model.whole().blueprint().pressures())) {
            PressureFormulation pressures = new PressureFormulation(model, network);
            IntStream.range(0, pipes.size())
                    .forEach(i -> pressures.add(
                            pipes.get(i),
                            bySlot.stream().map(most -> most.get(i)).toList()));
        }
    }

    private static Build build(YearContext model, Mode mode, int index, Corridors.Segment segment) {
        Choices.Design design = model.choices().design();
        if (segment.rule().build() != Build.OPTIONAL) {
            return segment.rule().build();
        } else if (!model.topology().isInUse(mode)
                || model.choices().closedSegments().contains(index)) {
            return Build.FORBIDDEN;
        } else if (model.whole().ignoresCost()) {
            return Build.REQUIRED;
        }
        return design == null ? Build.OPTIONAL : design.pipes().contains(index) ? Build.REQUIRED : Build.FORBIDDEN;
    }

    /**
     * A site off the corridors keeps its own balances, which then forbid it any flow.
     *
     * @param meshed the segments whose ends share a balance, in place of a flow
     */
    private static void addFlows(
            YearContext model,
            Mode mode,
            List<Pipe> pipes,
            LeafEdges leaves,
            IntPredicate meshed,
            List<PipeLimits.Limit> limits,
            Slot slot) {
        List<Network.Node> nodes = model.scenario().corridors().nodes();
        Map<Integer, Sum> balances = new TreeMap<>();
        IntFunction<Sum> balance = index -> balances.computeIfAbsent(
                index,
                node -> Sum.of(model.sites().claim(Bus.sent(nodes.get(node).id(), mode), slot)));
        boolean mayPeak = leaves.mayPeak(slot);
        leaves.tips().forEach((i, tip) -> {
            Linear taken = balance.apply(tip).times(-1);
            balances.remove(tip);
            Corridors.Segment segment = pipes.get(i).segment();
            pipes.get(i).carry(slot, taken, tip == segment.to(), mayPeak);
            model.priceRows()
                    .suppliedBy(
                            nodes.get(tip).id(),
                            nodes.get(segment.opposite(tip)).id(),
                            mode);
            balance.apply(segment.opposite(tip)).subtract(taken);
        });
        UnionFind<Integer> joined =
                new UnionFind<>(IntStream.range(0, nodes.size()).boxed().collect(Collectors.toSet()));
        for (int i = 0; i < pipes.size(); i++) {
            if (!leaves.tips().containsKey(i)) {
                Corridors.Segment segment = pipes.get(i).segment();
                Linear flow = meshed.test(i) ? new Sum() : pipes.get(i).addFlow(slot, limits.get(i));
                balance.apply(segment.from()).subtract(flow);
                balance.apply(segment.to()).add(flow);
                if (meshed.test(i)) {
                    joined.union(segment.from(), segment.to());
                }
            }
        }
        for (List<Integer> together : balances.keySet().stream()
                .collect(Collectors.groupingBy(joined::find, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            Sum sum = new Sum();
            together.forEach(node -> sum.add(balance.apply(node)));
            int row = model.program()
                    .equal("pipe_node." + nodes.get(together.get(0)).id() + slot.suffix(), sum, new Sum());
            together.forEach(node -> model.priceRows().hydrogen(nodes.get(node).id(), mode, slot, row));
        }
    }
}
