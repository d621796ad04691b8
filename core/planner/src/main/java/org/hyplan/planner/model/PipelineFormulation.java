package org.hyplan.planner.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hyplan.geo.Network;
import org.hyplan.plan.Plan;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Sum;
import org.hyplan.planner.lp.Variable;
import org.hyplan.scenario.Build;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.PipelineRule;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;

/** A corridor segment gets a new pipe or not. Flow either way ≤ existing + new capacity, and it balances at every node. */
final class PipelineFormulation implements Formulation {
    /** Below this, a flow is a solver's tolerance and no reason to lay a pipe. */
    private static final double NEGLIGIBLE_T_PER_DAY = 5e-7;

    /**
     * A segment's variables.
     *
     * @param index its place among the corridors' segments
     * @param flows per slot, positive from its {@code from} to its {@code to}
     */
    record Pipe(int index, Corridors.Segment segment, Linear built, Variable newTPerDay, List<Linear> flows) {}

    @Override
    public void addTo(Model model) {
        for (Mode mode : model.scenario().modes()) {
            if (mode.transport() instanceof Mode.Pipeline technology) {
                addNetwork(model, mode, technology);
            }
        }
    }

    private static void addNetwork(Model model, Mode mode, Mode.Pipeline technology) {
        boolean plain = model.blueprint().form() == Blueprint.Form.PLAIN;
        List<Corridors.Segment> segments = (plain
                        ? Corridors.whole(model.scenario())
                        : model.blueprint().geography().corridors())
                .segments();
        List<Pipe> pipes = new ArrayList<>();
        for (int i = 0; i < segments.size(); i++) {
            Build build = build(model, mode, i, segments.get(i));
            if (build != Build.FORBIDDEN || segments.get(i).rule().existingAreaM2() > 0) {
                pipes.add(addPipe(model, technology, i, segments.get(i), build));
            }
        }
        Bridges bridges = new Bridges(
                model.scenario().corridors().nodes().size(),
                pipes.stream().map(Pipe::segment).toList());
        PipeLimits limits = new PipeLimits(model, mode, bridges, !plain);
        for (Slot slot : model.sites().slots()) {
            List<PipeLimits.Limit> limitByPipe = limits.in(slot);
            for (int i = 0; i < pipes.size(); i++) {
                addFlow(model, technology, pipes.get(i), slot, limitByPipe.get(i));
            }
            balanceNodes(model, mode, pipes, slot);
        }
        if (!plain && !model.allowsShortfall() && model.choices().design() == null) {
            new PipeOrientation(model, mode, pipes, bridges).add();
            if (!Boolean.getBoolean("nocuts")) model.program().separate(new ReachCuts(model, mode, pipes, bridges));
        }
        model.report(model.sites(), draft -> pipes.forEach(pipe -> report(draft, model.scenario(), technology, pipe)));
    }

    private static Build build(Model model, Mode mode, int index, Corridors.Segment segment) {
        Choices.Design design = model.choices().design();
        if (segment.rule().build() != Build.OPTIONAL) {
            return segment.rule().build();
        } else if (!model.isInUse(mode)) {
            return Build.FORBIDDEN;
        } else if (model.allowsShortfall()) {
            return Build.REQUIRED;
        }
        return design == null ? Build.OPTIONAL : design.pipes().contains(index) ? Build.REQUIRED : Build.FORBIDDEN;
    }

    private static Pipe addPipe(
            Model model, Mode.Pipeline technology, int index, Corridors.Segment segment, Build build) {
        List<Network.Node> nodes = model.scenario().corridors().nodes();
        String name = nodes.get(segment.from()).id() + " to "
                + nodes.get(segment.to()).id();
        Linear built = build == Build.OPTIONAL
                ? model.program().integer("pipe_built." + name, 0, 1)
                : Linear.constant(build == Build.REQUIRED ? 1 : 0);
        Variable newTPerDay = model.program()
                .variable("new_pipe_t_per_day." + name, 0, build == Build.FORBIDDEN ? 0 : LinearProgram.UNLIMITED);
        if (build == Build.FORBIDDEN) {
            model.shortfalls()
                    .limit(
                            List.of(newTPerDay),
                            name,
                            "the pipeline",
                            segment.rule().existingAreaM2() * technology.tPerDayPerM2(),
                            "t/day");
        }
        double yearlyKm = model.finance().yearly(segment.lengthKm(), technology.lifetime());
        model.cost(built, yearlyKm * technology.capexPerKm());
        model.cost(newTPerDay, yearlyKm * technology.capexPerKmPerM2() / technology.tPerDayPerM2());
        model.decisions().pipes.put(index, built);
        return new Pipe(index, segment, built, newTPerDay, new ArrayList<>());
    }

    private static void addFlow(Model model, Mode.Pipeline technology, Pipe pipe, Slot slot, PipeLimits.Limit limit) {
        LinearProgram program = model.program();
        double existingTPerDay = pipe.segment().rule().existingAreaM2() * technology.tPerDayPerM2();
        Sum net = new Sum();
        Sum gross = new Sum();
        for (int sign : new int[] {1, -1}) {
            double most = sign > 0 ? limit.forwardTPerDay() : limit.backwardTPerDay();
            if (most > 0) {
                Variable flow = program.variable(
                        "pipe_flow." + pipe.index() + (sign > 0 ? ".on.t" : ".back.t") + slot.index(),
                        0,
                        LinearProgram.UNLIMITED);
                if (pipe.built() instanceof Variable && most > existingTPerDay) {
                    program.atMost(
                            "pipe_needs_building",
                            flow,
                            new Sum().add(pipe.built(), most - existingTPerDay).add(existingTPerDay));
                }
                net.add(flow, sign);
                gross.add(flow);
            }
        }
        program.atMost("pipe_capacity", gross, Sum.of(pipe.newTPerDay()).add(existingTPerDay));
        pipe.flows().add(net);
    }

    /** A site off the corridors keeps its own balances, which then forbid it any flow. */
    private static void balanceNodes(Model model, Mode mode, List<Pipe> pipes, Slot slot) {
        Map<Integer, Sum> byNode = new TreeMap<>();
        for (Pipe pipe : pipes) {
            byNode.computeIfAbsent(pipe.segment().from(), node -> new Sum())
                    .subtract(pipe.flows().get(slot.index()));
            byNode.computeIfAbsent(pipe.segment().to(), node -> new Sum())
                    .add(pipe.flows().get(slot.index()));
        }
        byNode.forEach((node, balance) -> {
            String id = model.scenario().corridors().nodes().get(node).id();
            balance.add(model.sites().claim(Layer.Port.SENT, id, mode.name(), slot))
                    .add(model.sites().claim(Layer.Port.RECEIVED, id, mode.name(), slot));
            model.priceRows()
                    .hydrogen(
                            id,
                            mode,
                            slot,
                            model.program().equal("pipe_node." + id + ".t" + slot.index(), balance, new Sum()));
        });
    }

    private static void report(PlanDraft draft, Scenario scenario, Mode.Pipeline technology, Pipe pipe) {
        Series flow = Series.of(pipe.flows().stream().mapToDouble(draft::value).toArray());
        double peakTPerDay = flow.stream().map(Math::abs).max().orElse(0);
        PipelineRule rule = pipe.segment().rule();
        double neededTPerDay = peakTPerDay - rule.existingAreaM2() * technology.tPerDayPerM2();
        boolean built = rule.build() == Build.REQUIRED
                || (draft.value(pipe.built()) > 0.5 && neededTPerDay > NEGLIGIBLE_T_PER_DAY);
        if (!built && rule.existingAreaM2() == 0) {
            return;
        }
        double areaM2 = rule.existingAreaM2() + (built ? Math.max(0, neededTPerDay) / technology.tPerDayPerM2() : 0);
        int node = pipe.segment().from();
        for (int index : pipe.segment().edges()) {
            Network.Edge edge = scenario.corridors().edges().get(index);
            draft.pipes.add(new Plan.Pipe(
                    index,
                    built,
                    areaM2,
                    edge.from() == node ? flow : Series.of(flow.size(), step -> 0 - flow.get(step))));
            node = edge.opposite(node);
        }
    }
}
