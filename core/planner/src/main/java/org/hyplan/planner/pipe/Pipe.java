package org.hyplan.planner.pipe;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hyplan.component.Conduit;
import org.hyplan.component.Hydraulics;
import org.hyplan.component.LedgerKey;
import org.hyplan.component.PipeNetwork;
import org.hyplan.component.Schedule;
import org.hyplan.geo.Network;
import org.hyplan.planner.context.Blueprint;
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
    private final Linear newTPerDay;
    private final double thinnestCm2;
    private final LedgerKey asset;
    private final List<Linear> forward = new ArrayList<>();
    private final List<Linear> backward = new ArrayList<>();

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

        this.segment = segment;
        List<Network.Node> nodes = model.scenario().corridors().nodes();
        name = nodes.get(segment.from()).id() + " to " + nodes.get(segment.to()).id();
        existingTPerDay = mostTPerDay(segment.rule().existingAreaM2());
        ownsChoice = build == Build.OPTIONAL && builtWith.isEmpty();
        built = model.whole()
                .shared(
                        List.of("built", segment.edges()),
                        () -> ownsChoice
                                ? model.program().integer("pipe_built." + name, 0, 1)
                                : builtWith.orElse(Linear.constant(build == Build.REQUIRED ? 1 : 0)));
        List<Hydraulics.Size> standard = segment.rule().conversion() == null
                ? network.hydraulics().map(Hydraulics::sizes).orElse(List.of())
                : List.of();
        thinnestCm2 = standard.isEmpty() ? 0 : standard.get(0).areaM2() * PipeNetwork.CM2_PER_M2;
        double widestM2 = standard.isEmpty()
                        || model.geography().corridors().sketch().isPresent()
                        || (model.horizon().isRollout() && !isDerated())
                ? LinearProgram.UNLIMITED
                : standard.get(standard.size() - 1).areaM2();
        // A single year's new pipe is the thinnest size, and whatever the flow needs beyond that.
        double leastTPerDay =
                model.horizon().isRollout() || model.whole().ignoresCost() ? 0 : thinnestCm2 * network.tPerDayPerCm2();
        double widestTPerDay = model.whole().ignoresCost() || isDerated()
                ? mostTPerDay(widestM2)
                : widestM2 * PipeNetwork.CM2_PER_M2 * network.tPerDayPerCm2();
        Variable further = model.whole()
                .shared(
                        List.of("size", segment.edges()),
                        () -> model.program()
                                .variable(
                                        "new_pipe_t_per_day." + name,
                                        0,
                                        build == Build.FORBIDDEN ? 0 : Math.max(0, widestTPerDay - leastTPerDay)));
        newTPerDay = leastTPerDay == 0 ? further : Sum.of(further).add(built, leastTPerDay);
        if (build == Build.FORBIDDEN) {
            model.whole().limits().bound(further, new Limits.Limit(name, "the pipeline", existingTPerDay, "t/day"));
        } else if (widestM2 < LinearProgram.UNLIMITED) {
            model.whole()
                    .limits()
                    .bound(
                            further,
                            new Limits.Limit(
                                    name,
                                    "the widest pipe under technology.hydraulics.sizes",
                                    existingTPerDay + widestTPerDay,
                                    "t/day"));
        }
        asset = LedgerKey.pipe(segment.edges().get(0), network.mode().name());
        PipelineRule.Conversion conversion = segment.rule().conversion();
        if (conversion != null) {
            double convertedTPerDay = mostTPerDay(conversion.areaM2());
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
            List<Vintage> serving = sizes.coverPipe(model, segment.edges(), newCm2(), built);
            if (inRollout) {
                // Each pipe that is laid, even beside an earlier one, pays the fixed charge.
                model.program().atMost("pipe_stands", built, Vintage.count(serving));
                model.whole().decisions().usesPipe(built, serving);
            }
        }
    }

    void mayCarry(PipeLimits.Limit limit) {
        if (model.horizon().isRollout() && segment.rule().conversion() == null) {
            sizes.mayNeed(
                    asset,
                    Math.max(
                            thinnestCm2,
                            Math.max(limit.forwardTPerDay(), limit.backwardTPerDay()) / network.tPerDayPerCm2()));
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
        return Sum.of(sent(slot, true)).subtract(sent(slot, false));
    }

    Linear sent(Slot slot, boolean isForward) {
        return (isForward ? forward : backward).get(slot.index());
    }

    Linear newCm2() {
        return newTPerDay.times(1 / network.tPerDayPerCm2());
    }

    /** Adds a free flow, within the limit, and returns it. */
    Linear addFlow(Slot slot, PipeLimits.Limit limit) {
        LinearProgram program = model.program();
        for (int sign : new int[] {1, -1}) {
            Sum sent = new Sum();
            (sign > 0 ? forward : backward).add(sent);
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
                sent.add(flow);
            }
        }
        fit(slot, Sum.of(sent(slot, true)).add(sent(slot, false)));
        return flow(slot);
    }

    /** Adds a flow that what lies behind the segment fixes. {@link PipeOrientation} sees to it that the pipe is then built. */
    void carry(Slot slot, Linear tPerDay, boolean isForward, boolean mayPeak) {
        if (mayPeak) {
            fit(slot, tPerDay);
        }
        forward.add(isForward ? tPerDay : new Sum());
        backward.add(isForward ? new Sum() : tPerDay);
    }

    /** Sizes the pipe from its flows, so that a solution cut short pays for nothing idle. */
    void report(PlanDraft draft) {
        Series flow = Series.of(model.sites().slots().stream()
                .mapToDouble(slot -> draft.value(flow(slot)))
                .toArray());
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

    /** Under the flow law: from the highest pressure, with every booster that it may have. */
    private double mostTPerDay(double areaM2) {
        return network.hydraulics()
                .filter(real -> areaM2 > 0 && areaM2 < LinearProgram.UNLIMITED)
                .map(real ->
                        new Conduit(real, segment.lengthKm(), List.of(areaM2), real.mostBoosters(segment.lengthKm())))
                .map(conduit -> isDerated() ? conduit.sureTPerDay() : conduit.capacityTPerDay())
                .orElse(areaM2 * network.pipe().tPerDayPerM2());
    }

    private boolean isDerated() {
        return model.whole().blueprint().pressures() == Blueprint.Pressures.DERATED;
    }

    private void fit(Slot slot, Linear tPerDay) {
        model.program()
                .atMost(
                        "pipe_capacity." + name + slot.suffix(),
                        tPerDay,
                        Sum.of(newTPerDay).add(existingTPerDay));
    }
}
