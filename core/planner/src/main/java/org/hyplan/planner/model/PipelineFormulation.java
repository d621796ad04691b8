package org.hyplan.planner.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hyplan.geo.Network;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.Sum;
import org.hyplan.scenario.Build;
import org.hyplan.scenario.Mode;

/** A corridor segment gets a new pipe or not. Flow either way ≤ existing + new capacity, and it balances at every node. */
final class PipelineFormulation implements Formulation {
    @Override
    public void addTo(YearModel model) {
        for (Mode mode : model.scenario().modes()) {
            if (mode.transport() instanceof Mode.Pipeline) {
                addNetwork(model, mode);
            }
        }
    }

    private static void addNetwork(YearModel model, Mode mode) {
        boolean plain = model.blueprint().form() == Blueprint.Form.PLAIN;
        List<Corridors.Segment> all =
                (plain ? Corridors.whole(model.scenario()) : model.geography().corridors()).segments();
        List<Integer> usable = IntStream.range(0, all.size())
                .filter(i -> build(model, mode, i, all.get(i)) != Build.FORBIDDEN
                        || all.get(i).rule().existingAreaM2() > 0)
                .boxed()
                .toList();
        List<Corridors.Segment> segments = usable.stream().map(all::get).toList();
        Twigs twigs = plain ? Twigs.none() : Twigs.of(model, mode, segments);
        List<Pipe> pipes = new ArrayList<>();
        for (int i = 0; i < segments.size(); i++) {
            Build build = build(model, mode, usable.get(i), segments.get(i));
            Optional<Linear> station = build == Build.OPTIONAL
                    ? twigs.onlyStation(i).map(only -> model.decisions().mode(only, mode))
                    : Optional.empty();
            pipes.add(new Pipe(model, mode, segments.get(i), build, station));
            model.decisions().pipes.put(usable.get(i), pipes.get(i).built());
        }
        Bridges bridges = new Bridges(model.scenario().corridors().nodes().size(), segments);
        PipeLimits limits = new PipeLimits(model, mode, bridges, !plain);
        for (Slot slot : model.sites().slots()) {
            List<PipeLimits.Limit> most = limits.in(slot);
            IntStream.range(0, pipes.size()).forEach(i -> pipes.get(i).mayCarry(most.get(i)));
            addFlows(model, mode, pipes, twigs, most, slot);
        }
        if (!plain && !model.ignoresCost() && model.choices().design() == null) {
            new PipeOrientation(model, mode, pipes, bridges).add();
            model.program().separate(new ReachCuts(model, mode, pipes, bridges));
        }
        model.report(model.sites(), draft -> pipes.forEach(pipe -> pipe.report(draft)));
    }

    private static Build build(YearModel model, Mode mode, int index, Corridors.Segment segment) {
        Choices.Design design = model.choices().design();
        if (segment.rule().build() != Build.OPTIONAL) {
            return segment.rule().build();
        } else if (!model.isInUse(mode) || model.choices().closedSegments().contains(index)) {
            return Build.FORBIDDEN;
        } else if (model.ignoresCost()) {
            return Build.REQUIRED;
        }
        return design == null ? Build.OPTIONAL : design.pipes().contains(index) ? Build.REQUIRED : Build.FORBIDDEN;
    }

    /** A site off the corridors keeps its own balances, which then forbid it any flow. */
    private static void addFlows(
            YearModel model, Mode mode, List<Pipe> pipes, Twigs twigs, List<PipeLimits.Limit> limits, Slot slot) {
        List<Network.Node> nodes = model.scenario().corridors().nodes();
        Map<Integer, Sum> balances = new TreeMap<>();
        IntFunction<Sum> balance = index -> balances.computeIfAbsent(
                index,
                node -> new Sum()
                        .add(model.sites()
                                .claim(Layer.Port.SENT, nodes.get(node).id(), mode.name(), slot))
                        .add(model.sites()
                                .claim(Layer.Port.RECEIVED, nodes.get(node).id(), mode.name(), slot)));
        boolean mayPeak = twigs.mayPeak(slot);
        twigs.tips().forEach((i, tip) -> {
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
            if (!twigs.tips().containsKey(i)) {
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
