package org.hyplan.planner.pipe;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hyplan.component.LedgerKey;
import org.hyplan.component.PipeNetwork;
import org.hyplan.component.Schedule;
import org.hyplan.geo.Network;
import org.hyplan.planner.context.Limits;
import org.hyplan.planner.context.PlanDraft;
import org.hyplan.planner.context.Slot;
import org.hyplan.planner.context.Vintage;
import org.hyplan.planner.context.YearContext;
import org.hyplan.planner.geography.Corridors;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Sum;
import org.hyplan.planner.lp.Variable;
import org.hyplan.planner.sizing.Sizes;
import org.hyplan.scenario.Build;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.PipelineRule;
import org.hyplan.scenario.Series;

/** The variables and rows of one corridor segment. Its flows are added slot by slot, in order. */
public final class Pipe {

    private final YearContext model;
    private final Sizes sizes;
    private final PipeNetwork network;
    private final Corridors.Segment segment;
    private final String name;
    private final double existingTPerDay;
    private final Linear built;
    private final boolean ownsChoice;
    private final Variable newTPerDay;
    private final LedgerKey asset;
    private final List<Linear> flows = new ArrayList<>();

    /** @param builtWith a choice that stands for this pipe's own, as a station's mode does for its spur */
    Pipe(
            YearContext model,
            Sizes sizes,
            PipeNetwork network,
            Corridors.Segment segment,
            Build build,
            Optional<Linear> builtWith) {
        this.model = model;
        this.sizes = sizes;
        this.network = network;
        Mode.Pipeline technology = network.pipe();
        this.segment = segment;
        List<Network.Node> nodes = model.scenario().corridors().nodes();
        name = nodes.get(segment.from()).id() + " to " + nodes.get(segment.to()).id();
        existingTPerDay = segment.rule().existingAreaM2() * technology.tPerDayPerM2();
        ownsChoice = build == Build.OPTIONAL && builtWith.isEmpty();
        built = ownsChoice
                ? model.program().integer("pipe_built." + name, 0, 1)
                : builtWith.orElse(Linear.constant(build == Build.REQUIRED ? 1 : 0));
        newTPerDay = model.program()
                .variable("new_pipe_t_per_day." + name, 0, build == Build.FORBIDDEN ? 0 : LinearProgram.UNLIMITED);
        if (build == Build.FORBIDDEN) {
            model.whole().limits().bound(newTPerDay, new Limits.Limit(name, "the pipeline", existingTPerDay, "t/day"));
        }
        asset = LedgerKey.pipe(segment.edges().get(0), network.mode().name());
        PipelineRule.Conversion conversion = segment.rule().conversion();
        if (conversion != null) {
            double convertedTPerDay = conversion.areaM2() * technology.tPerDayPerM2();
            model.program()
                    .atMost(
                            "pipe_converted",
                            newTPerDay,
                            model.whole().ignoresCost()
                                    ? model.whole()
                                            .limits()
                                            .allowed(new Limits.Limit(
                                                    name, "the converted pipeline", convertedTPerDay, "t/day"))
                                    : built.times(convertedTPerDay));
        }
        boolean inRollout = model.horizon().isRollout();
        if (!inRollout || (build != Build.FORBIDDEN && !model.whole().ignoresCost())) {
            List<Vintage> serving =
                    sizes.coverPipe(model, segment.edges(), newTPerDay.times(1 / network.tPerDayPerCm2()), built);
            if (inRollout) {
                // Each pipe that is laid, even beside an earlier one, pays the fixed charge.
                model.program().atMost("pipe_stands", built, Vintage.count(serving));
                model.whole().decisions().usesPipe(built, serving);
            }
        }
    }

    void mayCarry(PipeLimits.Limit limit) {
        if (model.horizon().isRollout() && segment.rule().conversion() == null) {
            sizes.mayNeed(asset, Math.max(limit.forwardTPerDay(), limit.backwardTPerDay()) / network.tPerDayPerCm2());
        }
    }

    Corridors.Segment segment() {
        return segment;
    }

    /** 1 when a new pipe is laid. */
    Linear built() {
        return built;
    }

    /** Positive from the segment's {@code from} to its {@code to}. */
    Linear flow(Slot slot) {
        return flows.get(slot.index());
    }

    /** Adds a free flow, within the limit, and returns it. */
    Linear addFlow(Slot slot, PipeLimits.Limit limit) {
        LinearProgram program = model.program();
        Sum net = new Sum();
        Sum gross = new Sum();
        for (int sign : new int[] {1, -1}) {
            double most = sign > 0 ? limit.forwardTPerDay() : limit.backwardTPerDay();
            if (most > 0) {
                String way = name + (sign > 0 ? ".on" : ".back") + slot.suffix();
                Variable flow = program.variable("pipe_flow." + way, 0, LinearProgram.UNLIMITED);
                if (ownsChoice && most > existingTPerDay) {
                    program.atMost(
                            "pipe_needs_building." + way,
                            flow,
                            new Sum().add(built, most - existingTPerDay).add(existingTPerDay));
                }
                net.add(flow, sign);
                gross.add(flow);
            }
        }
        fit(slot, gross);
        flows.add(net);
        return net;
    }

    /** Adds a flow that what lies behind the segment fixes. {@link PipeOrientation} sees to it that the pipe is then built. */
    void carry(Slot slot, Linear tPerDay, boolean forward, boolean mayPeak) {
        if (mayPeak) {
            fit(slot, tPerDay);
        }
        flows.add(forward ? tPerDay : tPerDay.times(-1));
    }

    /** Sizes the pipe from its flows, so that a solution cut short pays for nothing idle. */
    void report(PlanDraft draft) {
        Series flow = Series.of(flows.stream().mapToDouble(draft::value).toArray());
        double neededTPerDay = flow.stream().map(Math::abs).max().orElse(0) - existingTPerDay;
        boolean serves = draft.value(built) > 0.5 && neededTPerDay > PlanDraft.SLIVER_T_PER_DAY;
        double existingCm2 = segment.rule().existingAreaM2() * PipeNetwork.CM2_PER_M2;
        draft.needs.put(asset, existingCm2 + (serves ? neededTPerDay / network.tPerDayPerCm2() : 0));
        if (existingCm2 > 0) {
            // A roll-out has no history of a pipe that may not grow.
            draft.schedule.sizes().put(asset, Schedule.Size.existing(network.asset(segment.edges())));
        }
        int node = segment.from();
        for (int index : segment.edges()) {
            Network.Edge edge = network.corridors().edges().get(index);
            draft.schedule
                    .pipeFlows()
                    .put(index, edge.from() == node ? flow : Series.of(flow.size(), step -> 0 - flow.get(step)));
            node = edge.opposite(node);
        }
    }

    private void fit(Slot slot, Linear tPerDay) {
        model.program()
                .atMost(
                        "pipe_capacity." + name + slot.suffix(),
                        tPerDay,
                        Sum.of(newTPerDay).add(existingTPerDay));
    }
}
