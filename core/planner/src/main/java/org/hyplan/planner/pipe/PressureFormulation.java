package org.hyplan.planner.pipe;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.hyplan.component.Charge;
import org.hyplan.component.Conduit;
import org.hyplan.component.Hydraulics;
import org.hyplan.component.LedgerKey;
import org.hyplan.component.PipeNetwork;
import org.hyplan.component.Schedule;
import org.hyplan.planner.context.Blueprint;
import org.hyplan.planner.context.Slot;
import org.hyplan.planner.context.YearContext;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Sum;
import org.hyplan.planner.lp.Variable;
import org.hyplan.planner.sizing.Investing;
import org.hyplan.scenario.Lifetime;
import org.hyplan.scenario.PipelineRule;
import org.hyplan.scenario.Sizing;

/**
 * Each pipe takes one of its options, a standard size with a number of boosters. The potential then falls along the
 * flow by at least what that option loses. Potentials are shares of the highest one. Not for a roll-out.
 */
final class PressureFormulation {
    /** Straight pieces for each option's loss. */
    private static final int PIECES = 8;

    /** No wider size is offered than one that loses less than this at the edge's largest flow. */
    private static final double NEGLIGIBLE = 1e-3;

    private record Option(
            Conduit conduit, double newM2, boolean isAmple, double mostTPerDay, Variable taken, Variable peak) {}

    private final YearContext model;
    private final LinearProgram program;
    private final PipeNetwork network;
    private final Hydraulics real;
    private final double highest;
    private final boolean restricts;
    private final Map<List<Integer>, Variable> potentials = new HashMap<>();

    PressureFormulation(YearContext model, PipeNetwork network) {
        this.model = model;
        this.network = network;
        program = model.program();
        real = network.hydraulics().orElseThrow();
        highest = Conduit.potential(real, real.maxBar());
        restricts = model.whole().blueprint().pressures() == Blueprint.Pressures.RESTRICTED;
    }

    /** @param limits by slot */
    void add(Pipe pipe, List<PipeLimits.Limit> limits) {
        int edge = pipe.segment().edges().get(0);
        List<Option> options = options(
                pipe,
                limits.stream()
                        .mapToDouble(limit -> Math.max(limit.forwardTPerDay(), limit.backwardTPerDay()))
                        .max()
                        .orElse(0));
        Sizing.Tier relaxed =
                network.relaxedAsset(List.of(edge)).sizing().tiers().get(0);
        Sizing.Tier exact = network.asset(List.of(edge)).sizing().tiers().get(0);
        Sum any = new Sum();
        Sum laid = new Sum();
        Sum newCm2 = new Sum();
        Sum boosters = new Sum();
        for (Option option : options) {
            double cm2 = option.newM2 * PipeNetwork.CM2_PER_M2;
            any.add(option.taken);
            boosters.add(option.taken, option.conduit.boosters());
            if (cm2 > 0) {
                laid.add(option.taken);
                newCm2.add(option.taken, cm2);
                invest(
                        option.taken,
                        Investing.capexOn(exact.capexCurve(), cm2)
                                - Investing.capexOn(relaxed.capexCurve(), cm2)
                                - relaxed.capexPerUnit() * cm2,
                        exact.lifetime());
            }
            invest(
                    option.peak,
                    option.conduit.boosters() * real.booster().capexPerTPerDay(),
                    real.booster().lifetime());
        }
        invest(boosters, real.booster().capexIfBuilt(), real.booster().lifetime());
        program.atMost("one_size", any, Linear.constant(1));
        program.equal("size_laid", laid, pipe.built());
        if (pipe.segment().rule().conversion() == null) {
            program.equal("size_paid", newCm2, pipe.newCm2());
        }
        model.sites().slots().forEach(slot -> add(pipe, options, limits.get(slot.index()), slot));
        model.report(draft -> {
            draft.needs.put(
                    LedgerKey.pipe(edge, network.mode().name()),
                    pipe.segment().rule().existingAreaM2() * PipeNetwork.CM2_PER_M2
                            + (draft.amount(laid) > 0.5 ? draft.amount(newCm2) : 0));
            if (draft.amount(boosters) > 0.5) {
                draft.schedule
                        .sizes()
                        .put(
                                network.boosters(edge).key(),
                                new Schedule.Size(draft.amount(boosters), 0, List.of(), false));
            }
        });
    }

    private List<Option> options(Pipe pipe, double largestTPerDay) {
        PipelineRule rule = pipe.segment().rule();
        List<Double> newAreas = new ArrayList<>(rule.existingAreaM2() > 0 ? List.of(0.0) : List.of());
        newAreas.addAll(
                rule.conversion() == null
                        ? real.sizes().stream().map(Hydraulics.Size::areaM2).toList()
                        : List.of(rule.conversion().areaM2()));
        List<Option> options = new ArrayList<>();
        for (double newM2 : newAreas) {
            List<Double> areas = Stream.of(rule.existingAreaM2(), newM2)
                    .filter(area -> area > 0)
                    .toList();
            Conduit.Needs atLargest = new Conduit(real, pipe.segment().lengthKm(), areas, 0).needs(largestTPerDay);
            boolean isAmple = newM2 > 0
                    && atLargest.drop() < NEGLIGIBLE * highest
                    && atLargest.atEnd() <= Conduit.potential(real, real.minBar());
            for (int boosters = 0; boosters <= real.mostBoosters(pipe.segment().lengthKm()); boosters++) {
                Conduit conduit = new Conduit(real, pipe.segment().lengthKm(), areas, boosters);
                options.add(new Option(
                        conduit,
                        newM2,
                        isAmple,
                        Math.min(largestTPerDay, conduit.capacityTPerDay()),
                        model.whole()
                                .shared(
                                        List.of("option", pipe.segment().edges(), newM2, boosters),
                                        () -> program.integer("pipe_option", 0, 1)),
                        model.whole()
                                .shared(
                                        List.of("peak", pipe.segment().edges(), newM2, boosters),
                                        () -> program.variable("boosted_peak", 0, LinearProgram.UNLIMITED))));
            }
            // Another future may need a wider size.
            if (isAmple && model.horizon().futures() == null) {
                break;
            }
        }
        return options;
    }

    private void add(Pipe pipe, List<Option> options, PipeLimits.Limit limit, Slot slot) {
        Sum carried = new Sum();
        Sum drop = new Sum();
        Sum atInlet = new Sum();
        Sum coupled = new Sum();
        Charge power = network.boosterPower(
                pipe.segment().edges().get(0), model.scenario().technology().grid());
        for (Option option : options) {
            Variable flow = program.variable("option_flow", 0, LinearProgram.UNLIMITED);
            program.atMost("option_capacity", flow, option.taken.times(option.mostTPerDay));
            carried.add(flow);
            // An ample size stands for all wider ones, so a relaxation lets it lose nothing.
            double factor = restricts ? Conduit.caution(real) : option.isAmple ? 0 : 1;
            drop.add(convex(
                    option,
                    flow,
                    tPerDay -> factor * option.conduit.needs(tPerDay).drop()));
            atInlet.add(convex(
                    option, flow, tPerDay -> option.conduit.needs(tPerDay).atEnd()));
            if (option.conduit.boosters() == 0) {
                coupled.add(option.taken);
            } else {
                program.atMost("boosted_peak", flow, option.peak);
                model.charge(flow.times(slot.days() * option.conduit.boosters()), List.of(power));
            }
        }
        atInlet.add(drop);
        Linear forward = pipe.sent(slot, true);
        Linear backward = pipe.sent(slot, false);
        program.equal("option_flows", carried, Sum.of(forward).add(backward));
        program.atMost("inlet_possible", atInlet, Linear.constant(1));
        boolean bothWays = limit.forwardTPerDay() > 0 && limit.backwardTPerDay() > 0;
        // Where the flow may turn within the slot, its mean says nothing about the mean pressures.
        if (bothWays && slot.steps().size() > 1) {
            return;
        }
        Linear isForward =
                bothWays ? program.integer("flows_forward", 0, 1) : Linear.constant(limit.forwardTPerDay() > 0 ? 1 : 0);
        for (boolean way : List.of(true, false)) {
            double most = way ? limit.forwardTPerDay() : limit.backwardTPerDay();
            if (most > 0) {
                Linear isNot = way ? new Sum().add(1).subtract(isForward) : isForward;
                Variable inlet =
                        potential(way ? pipe.segment().from() : pipe.segment().to(), slot);
                Variable outlet =
                        potential(way ? pipe.segment().to() : pipe.segment().from(), slot);
                program.atMost(
                        "one_way_at_a_time", Sum.of(way ? forward : backward).add(isNot, most), Linear.constant(most));
                program.atMost("inlet_pressure", atInlet, Sum.of(inlet).add(isNot));
                program.atMost(
                        "pressure_drop",
                        Sum.of(outlet).add(drop),
                        Sum.of(inlet).add(1).subtract(coupled).add(isNot, 2));
                program.atMost(
                        "boosted_pressure",
                        Sum.of(outlet).add(drop),
                        new Sum().add(1).add(isNot));
            }
        }
    }

    /** At least the function of the flow, if the option is taken: by tangents in a relaxation, and else by chords. */
    private Linear convex(Option option, Variable flow, DoubleUnaryOperator function) {
        double atRest = function.applyAsDouble(0) / highest;
        if (function.applyAsDouble(option.mostTPerDay) / highest <= atRest) {
            return option.taken.times(atRest);
        }
        Variable value = program.variable("option_loss", 0, LinearProgram.UNLIMITED);
        program.atMostUnlessImplied("at_rest", option.taken.times(atRest), value);
        double width = option.mostTPerDay / PIECES;
        for (int piece = 1; piece <= PIECES; piece++) {
            double end = piece * width;
            double run = restricts ? width : 1e-5 * width;
            double atEnd = function.applyAsDouble(end) / highest;
            double slope = (atEnd - function.applyAsDouble(end - run) / highest) / run;
            // The solver's tolerance must not leave a restricted plan short of pressure.
            program.atMost(
                    "loss",
                    Sum.of(flow.times(slope)).add(option.taken, atEnd - slope * end + (restricts ? 1e-6 : 0)),
                    value);
        }
        return value;
    }

    private Variable potential(int node, Slot slot) {
        return potentials.computeIfAbsent(List.of(node, slot.index()), unused -> program.variable("potential", 0, 1));
    }

    private void invest(Linear amount, double capex, Lifetime lifetime) {
        model.whole()
                .cost(amount, capex * model.horizon().perInvestment(model.index(), lifetime, lifetime.lifeYears()));
    }
}
