package org.hyplan.planner.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hyplan.geo.Network;
import org.hyplan.plan.Plan;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.Place;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Sum;
import org.hyplan.planner.lp.Variable;
import org.hyplan.scenario.Build;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.PipelineRule;
import org.hyplan.scenario.Series;

/** The variables and rows of one corridor segment. Its flows are added slot by slot, in order. */
final class Pipe {
    /** Below this, a flow is a solver's tolerance and no reason to lay a pipe. */
    private static final double NEGLIGIBLE_T_PER_DAY = 5e-7;

    private final YearModel model;
    private final Mode.Pipeline technology;
    private final Corridors.Segment segment;
    private final String name;
    private final double existingTPerDay;
    private final Linear built;
    private final boolean ownsChoice;
    private final Variable newTPerDay;
    private final Asset asset;
    private final List<Linear> flows = new ArrayList<>();

    /** @param builtWith a choice that stands for this pipe's own, as a station's mode does for its spur */
    Pipe(YearModel model, Mode mode, Corridors.Segment segment, Build build, Optional<Linear> builtWith) {
        this.model = model;
        technology = (Mode.Pipeline) mode.transport();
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
            model.limits().bound(newTPerDay, new Limits.Limit(name, "the pipeline", existingTPerDay, "t/day"));
        }
        // One unit for all years, near a t/day, keeps the programme well scaled.
        Mode.Pipeline last = (Mode.Pipeline)
                model.horizon().scenario().mode(mode.name()).orElseThrow().transport();
        asset = new Asset(
                CostItem.PIPE,
                segment.edges().stream().<Place>map(Place.OnCorridor::new).toList(),
                mode.name(),
                1 / last.tPerDayPerM2());
        PipelineRule.Conversion conversion = segment.rule().conversion();
        if (conversion != null) {
            double convertedTPerDay = conversion.areaM2() * technology.tPerDayPerM2();
            model.program()
                    .atMost(
                            "pipe_converted",
                            newTPerDay,
                            model.ignoresCost()
                                    ? model.limits()
                                            .allowed(new Limits.Limit(
                                                    name, "the converted pipeline", convertedTPerDay, "t/day"))
                                    : built.times(convertedTPerDay));
        }
        if (!model.horizon().isRollout()) {
            model.assets().buildNow(asset, newTPerDay, built);
        } else if (build != Build.FORBIDDEN && !model.ignoresCost()) {
            layInTime();
        }
    }

    /** A pipe in use must stand. Each one that is laid, even beside an earlier one, pays the fixed charge. */
    private void layInTime() {
        List<Assets.Vintage> standing = model.assets().standing(model.index(), asset, year -> {
            PipelineRule.Conversion conversion = model.horizon()
                    .year(year)
                    .pipelineRule(segment.edges().get(0))
                    .conversion();
            return conversion == null
                    ? new Assets.Range(0, LinearProgram.UNLIMITED, true)
                    : new Assets.Range(conversion.areaM2() / asset.unit(), conversion.areaM2() / asset.unit(), true);
        });
        model.assets().cover(standing, newTPerDay.times(1 / (technology.tPerDayPerM2() * asset.unit())));
        model.program().atMost("pipe_stands", built, Assets.count(standing));
        model.whole().decisions().usesPipe(built, standing);
        if (segment.rule().conversion() != null) {
            model.program().atMost("converted_once", Assets.count(standing), Linear.constant(1));
        }
    }

    void mayCarry(PipeLimits.Limit limit) {
        if (model.horizon().isRollout() && segment.rule().conversion() == null) {
            model.assets()
                    .mayCarry(
                            asset,
                            Math.max(limit.forwardTPerDay(), limit.backwardTPerDay())
                                    / (technology.tPerDayPerM2() * asset.unit()));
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
        PipelineRule rule = segment.rule();
        boolean laid =
                rule.build() == Build.REQUIRED || (draft.value(built) > 0.5 && neededTPerDay > NEGLIGIBLE_T_PER_DAY);
        if (!laid && rule.existingAreaM2() == 0) {
            return;
        }
        double newM2 = rule.conversion() == null
                ? Math.max(0, neededTPerDay) / technology.tPerDayPerM2()
                : rule.conversion().areaM2();
        double areaM2 = rule.existingAreaM2() + (laid ? newM2 : 0);
        int node = segment.from();
        for (int index : segment.edges()) {
            Network.Edge edge = model.scenario().corridors().edges().get(index);
            draft.pipes.add(new Plan.Pipe(
                    index,
                    laid,
                    areaM2,
                    edge.from() == node ? flow : Series.of(flow.size(), step -> 0 - flow.get(step))));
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
