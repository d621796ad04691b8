package org.hyplan.planner.pipe;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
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

/** A corridor segment gets a new pipe or not. Flow either way ≤ existing + new capacity, and it balances at every node. */
public final class PipelineFormulation {
    private PipelineFormulation() {}

    public static void addTo(YearContext model, Sizes sizes, PipeNetwork network) {
        Mode mode = network.mode();
        network.rules().keySet().stream()
                .map(edge -> network.asset(List.of(edge)))
                .forEach(pipe -> model.cost(Linear.constant(pipe.sizing().existing()), pipe.upkeepOfExisting()));
        boolean plain = model.whole().blueprint().form() == Blueprint.Form.PLAIN;
        List<Corridors.Segment> all =
                (plain ? Corridors.whole(model.components()) : model.geography().corridors()).segments();
        List<Integer> usable = IntStream.range(0, all.size())
                .filter(i -> build(model, mode, i, all.get(i)) != Build.FORBIDDEN
                        || all.get(i).rule().existingAreaM2() > 0)
                .boxed()
                .toList();
        List<Corridors.Segment> segments = usable.stream().map(all::get).toList();
        LeafEdges leaves = plain ? LeafEdges.none() : LeafEdges.of(model, mode, segments);
        List<Pipe> pipes = new ArrayList<>();
        for (int i = 0; i < segments.size(); i++) {
            Build build = build(model, mode, usable.get(i), segments.get(i));
            Optional<Linear> station = build == Build.OPTIONAL
                    ? leaves.onlyStation(i).map(only -> model.decisions().mode(only, mode))
                    : Optional.empty();
            pipes.add(new Pipe(model, sizes, network, segments.get(i), build, station));
            model.decisions().pipes.put(usable.get(i), pipes.get(i).built());
        }
        Bridges bridges = new Bridges(model.scenario().corridors().nodes().size(), segments);
        PipeLimits limits = new PipeLimits(model, mode, bridges, !plain);
        List<List<PipeLimits.Limit>> bySlot =
                model.sites().slots().stream().map(limits::in).toList();
        for (Slot slot : model.sites().slots()) {
            List<PipeLimits.Limit> most = bySlot.get(slot.index());
            IntStream.range(0, pipes.size()).forEach(i -> pipes.get(i).mayCarry(most.get(i)));
            addFlows(model, mode, pipes, leaves, most, slot);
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

    /** A site off the corridors keeps its own balances, which then forbid it any flow. */
    private static void addFlows(
            YearContext model,
            Mode mode,
            List<Pipe> pipes,
            LeafEdges leaves,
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
        for (int i = 0; i < pipes.size(); i++) {
            if (!leaves.tips().containsKey(i)) {
                Linear flow = pipes.get(i).addFlow(slot, limits.get(i));
                balance.apply(pipes.get(i).segment().from()).subtract(flow);
                balance.apply(pipes.get(i).segment().to()).add(flow);
            }
        }
        balances.forEach((node, sum) -> {
            String id = nodes.get(node).id();
            model.priceRows()
                    .hydrogen(id, mode, slot, model.program().equal("pipe_node." + id + slot.suffix(), sum, new Sum()));
        });
    }
}
