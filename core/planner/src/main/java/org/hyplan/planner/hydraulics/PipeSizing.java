package org.hyplan.planner.hydraulics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hyplan.component.Circulation;
import org.hyplan.component.Conduit;
import org.hyplan.component.Hydraulics;
import org.hyplan.component.PipeNetwork;
import org.hyplan.component.Schedule;
import org.hyplan.geo.Network;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.Place;
import org.hyplan.planner.geography.Horizon;
import org.hyplan.scenario.Series;
import org.jspecify.annotations.Nullable;

/**
 * Chooses standard sizes and boosters for a plan's flows. Wherever pressure is lacking, it makes the change upstream that
 * gains the most for its cost. Then it takes back what has become needless.
 */
public final class PipeSizing {
    private final Horizon horizon;
    private final List<PipeRun> runs;
    private final List<FlowOrder> steps;
    private final PipeRun.Choice[] chosen;

    /** By step and run, for the present choice; filled on demand. */
    private final Conduit.@Nullable Needs[][] needs;

    /** By node, in the step that was followed last: its potential, and the place in that step's order of the edge that sets it. */
    private final double[] potential;

    private final int[] feeder;

    private PipeSizing(Horizon horizon, List<PipeRun> runs, List<FlowOrder> steps, int nodes) {
        this.horizon = horizon;
        this.runs = runs;
        this.steps = steps;
        chosen = runs.stream().map(PipeRun::asSolved).toArray(PipeRun.Choice[]::new);
        needs = new Conduit.Needs[steps.size()][runs.size()];
        potential = new double[nodes];
        feeder = new int[nodes];
    }

    /**
     * Rewrites the pipes of the open years. If nothing lets them carry their flows, the verifier will say so.
     *
     * @param schedules of all years
     * @return about how much more they cost a year than the relaxed pipes did
     */
    public static double apply(Horizon horizon, List<Schedule> schedules) {
        PipeNetwork network = horizon.components(horizon.size() - 1)
                .pipes()
                .filter(pipes -> pipes.hydraulics().isPresent())
                .orElse(null);
        if (network == null) {
            return 0;
        }
        List<PipeRun> runs = schedules.stream()
                .flatMap(schedule -> schedule.sizes().entrySet().stream())
                .filter(size -> size.getKey().item() == CostItem.PIPE
                        && (size.getValue().total() > 0
                                || !size.getValue().built().isEmpty()))
                .map(size -> ((Place.OnCorridor) size.getKey().place()).edge())
                .distinct()
                .sorted()
                .map(edge -> new PipeRun(edge, horizon, schedules))
                .toList();
        List<FlowOrder> steps = new ArrayList<>();
        for (int year = horizon.committed().size(); year < horizon.size(); year++) {
            for (int step = 0; step < horizon.scenario().time().steps(); step++) {
                FlowOrder order = FlowOrder.of(runs, year, step);
                if (order.runs().length
                        < runs.stream()
                                .filter(run -> run.flow(order.year(), order.step()) != 0)
                                .count()) {
                    cancelCircles(
                            network.corridors().edges(), schedules.get(year).pipeFlows(), step);
                    steps.add(FlowOrder.of(runs, year, step));
                } else {
                    steps.add(order);
                }
            }
        }
        steps.sort(Comparator.comparingDouble(order -> -order.totalTPerDay()));
        PipeSizing best = null;
        double bestCost = Double.POSITIVE_INFINITY;
        for (boolean withBoosters : List.of(false, true)) {
            PipeSizing sizing = new PipeSizing(
                    horizon, runs, steps, network.corridors().nodes().size());
            double cost = sizing.widen(withBoosters) ? sizing.trim() : Double.POSITIVE_INFINITY;
            if (best == null || cost < bestCost) {
                best = sizing;
                bestCost = cost;
            }
        }
        for (int run = 0; run < runs.size(); run++) {
            runs.get(run).write(requireNonNull(best).chosen[run]);
        }
        return bestCost - runs.stream().mapToDouble(PipeRun::relaxedCost).sum();
    }

    private static void cancelCircles(List<Network.Edge> edges, Map<Integer, Series> flows, int step) {
        Map<Integer, Double> now = new HashMap<>();
        flows.forEach((edge, flow) -> now.put(edge, flow.at(step)));
        Circulation.cancel(
                        now,
                        edge -> edges.get(edge).from(),
                        edge -> edges.get(edge).to())
                .forEach((edge, left) -> flows.computeIfPresent(
                        edge,
                        (same, flow) -> left == flow.at(step)
                                ? flow
                                : Series.of(flow.size(), each -> each == step ? left : flow.get(each))));
    }

    /** Every change costs more, so this ends. Returns whether all flows then fit. */
    private boolean widen(boolean withBoosters) {
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int step = 0; step < steps.size(); step++) {
                for (int place = mostLacking(step); place >= 0; place = mostLacking(step)) {
                    if (!relieve(step, place, withBoosters)) {
                        return false;
                    }
                    changed = true;
                }
            }
        }
        return true;
    }

    private boolean relieve(int step, int lacking, boolean withBoosters) {
        FlowOrder order = steps.get(step);
        double shortfall = atInlet(step, lacking) - potential[order.inlets()[lacking]];
        double bestYield = 0;
        Runnable best = null;
        for (int place = lacking; place >= 0; ) {
            int run = order.runs()[place];
            PipeRun pipe = runs.get(run);
            double inlet = potential[order.inlets()[place]];
            for (PipeRun.Choice other : pipe.alternatives(chosen[run], order.year(), withBoosters)) {
                double extra = pipe.cost(other) - pipe.cost(chosen[run]);
                if (extra > 0 && shortfall / extra > bestYield) {
                    Conduit.Needs then = cautious(pipe.conduit(other, order.year()), order.tPerDay()[place]);
                    double gain = place == lacking
                            ? atInlet(step, place) - then.atInlet()
                            : atOutlet(order.year(), other, inlet, then) - potential[order.outlets()[place]];
                    double yield = Math.min(gain, shortfall) / extra;
                    if (yield > bestYield) {
                        bestYield = yield;
                        best = () -> choose(run, other);
                    }
                }
            }
            place = place != lacking && chosen[run].boosters().get(order.year()) > 0
                    ? -1
                    : feeder[order.inlets()[place]];
        }
        if (best != null) {
            best.run();
        }
        return best != null;
    }

    /** Returns the cost. */
    private double trim() {
        for (int year = horizon.committed().size(); year < horizon.size(); year++) {
            for (int run : IntStream.range(0, runs.size())
                    .boxed()
                    .sorted(Comparator.comparingDouble(each -> -runs.get(each).cost(chosen[each])))
                    .toList()) {
                PipeRun pipe = runs.get(run);
                PipeRun.Choice before = chosen[run];
                for (PipeRun.Choice cheaper : pipe.alternatives(before, year, true).stream()
                        .filter(other -> pipe.cost(other) < pipe.cost(before))
                        .sorted(Comparator.comparingDouble(pipe::cost))
                        .toList()) {
                    choose(run, cheaper);
                    if (IntStream.range(0, steps.size()).allMatch(step -> mostLacking(step) < 0)) {
                        break;
                    }
                    choose(run, before);
                }
            }
        }
        return IntStream.range(0, runs.size())
                .mapToDouble(run -> runs.get(run).cost(chosen[run]))
                .sum();
    }

    private void choose(int run, PipeRun.Choice choice) {
        chosen[run] = choice;
        for (Conduit.@Nullable Needs[] inStep : needs) {
            inStep[run] = null;
        }
    }

    /** Follows the step's flows, and returns the place of the edge whose inlet lacks the most; -1 if none lacks any. */
    private int mostLacking(int step) {
        FlowOrder order = steps.get(step);
        double highest = highest(order.year());
        for (int place = 0; place < order.runs().length; place++) {
            for (int node : new int[] {order.inlets()[place], order.outlets()[place]}) {
                potential[node] = highest;
                feeder[node] = -1;
            }
        }
        int worst = -1;
        double most = 0;
        for (int place = 0; place < order.runs().length; place++) {
            double inlet = potential[order.inlets()[place]];
            if (atInlet(step, place) - inlet > most) {
                most = atInlet(step, place) - inlet;
                worst = place;
            }
            PipeRun.Choice choice = chosen[order.runs()[place]];
            double outlet = (choice.boosters().get(order.year()) > 0 ? highest : inlet)
                    - needs(step, place).drop();
            if (outlet <= potential[order.outlets()[place]]) {
                potential[order.outlets()[place]] = outlet;
                feeder[order.outlets()[place]] = place;
            }
        }
        return worst;
    }

    private double atOutlet(int year, PipeRun.Choice choice, double inlet, Conduit.Needs its) {
        return (choice.boosters().get(year) > 0 ? highest(year) : inlet) - its.drop();
    }

    private double atInlet(int step, int place) {
        return needs(step, place).atInlet();
    }

    private Conduit.Needs needs(int step, int place) {
        FlowOrder order = steps.get(step);
        int run = order.runs()[place];
        Conduit.Needs known = needs[step][run];
        if (known == null) {
            known = cautious(runs.get(run).conduit(chosen[run], order.year()), order.tPerDay()[place]);
            needs[step][run] = known;
        }
        return known;
    }

    private static Conduit.Needs cautious(Conduit conduit, double tPerDay) {
        Conduit.Needs exact = conduit.needs(tPerDay);
        return new Conduit.Needs(exact.drop() * Conduit.caution(conduit.real()), exact.atEnd());
    }

    private double highest(int year) {
        Hydraulics real = horizon.components(year).hydraulics().orElseThrow();
        return Conduit.potential(real, real.maxBar());
    }
}
