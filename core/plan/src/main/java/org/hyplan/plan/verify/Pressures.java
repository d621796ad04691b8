package org.hyplan.plan.verify;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyplan.component.FlowLaw;
import org.hyplan.component.Hydraulics;
import org.hyplan.scenario.Series;

/** Follows the pressure from where hydrogen enters a network of pipes, along the flow, in every step. */
public final class Pressures {
    /**
     * @param areasM2 of its pipes, side by side
     * @param flow positive from {@code from} to {@code to}, in t/day
     */
    record Line(int edge, String name, int from, int to, double km, List<Double> areasM2, int boosters, Series flow) {}

    /**
     * How hard a corridor edge works.
     *
     * @param sizes the names of its pipes' sizes; a diameter where that is no standard one
     * @param step that of its lowest outlet pressure, which the two pressures are from
     * @param lowestBar anywhere along it, which may be before a booster
     * @param capacityTPerDay if it were fed at the highest pressure
     */
    public record Duty(
            String sizes,
            int boosters,
            int step,
            double inletBar,
            double outletBar,
            double lowestBar,
            double highestMPerS,
            double capacityTPerDay) {
        /** Two pipes side by side, as one: the pressures are those of the harder worked. */
        Duty beside(Duty other) {
            Duty harder = other.outletBar < outletBar ? other : this;
            return new Duty(
                    sizes + " + " + other.sizes,
                    boosters + other.boosters,
                    harder.step,
                    harder.inletBar,
                    harder.outletBar,
                    Math.min(lowestBar, other.lowestBar),
                    Math.max(highestMPerS, other.highestMPerS),
                    capacityTPerDay + other.capacityTPerDay);
        }
    }

    private final Hydraulics real;
    private final List<Line> lines;
    private final Map<Integer, Duty> duties = new HashMap<>();
    private boolean circulates;

    Pressures(Hydraulics real, List<Line> lines, int steps) {
        this.real = real;
        this.lines = lines;
        for (Line line : lines) {
            duties.put(
                    line.edge,
                    new Duty(
                            names(line),
                            line.boosters,
                            0,
                            real.maxBar(),
                            real.maxBar(),
                            real.maxBar(),
                            0,
                            capacity(line)));
        }
        IntStream.range(0, steps).forEach(this::follow);
    }

    Duty of(Line line) {
        return requireNonNull(duties.get(line.edge));
    }

    /** Whether hydrogen runs in a circle, which no pressures can drive. */
    boolean circulates() {
        return circulates;
    }

    /** 0 where the flow does not arrive. */
    static double outletBar(FlowLaw law, double inletBar, double barSquared) {
        double outlet = inletBar;
        for (int round = 0; round < 50 && inletBar > 0; round++) {
            double mean = 2.0 / 3 * (inletBar + outlet - inletBar * outlet / (inletBar + outlet));
            double before = outlet;
            outlet = Math.sqrt(Math.max(0, inletBar * inletBar - barSquared * (1 + law.zPerBar() * mean)));
            if (before - outlet < 1e-9 && outlet - before < 1e-9) {
                break;
            }
        }
        return outlet;
    }

    private void follow(int step) {
        Map<Integer, List<Line>> leaving = new HashMap<>();
        Map<Integer, Integer> awaited = new HashMap<>();
        for (Line line : lines) {
            double flow = line.flow.at(step);
            if (Math.abs(flow) > Hydraulics.TRICKLE_T_PER_DAY) {
                leaving.computeIfAbsent(flow > 0 ? line.from : line.to, none -> new ArrayList<>())
                        .add(line);
                awaited.merge(flow > 0 ? line.to : line.from, 1, Integer::sum);
            }
        }
        Map<Integer, Double> bar = new HashMap<>();
        Deque<Integer> ready = new ArrayDeque<>(leaving.keySet());
        ready.removeIf(awaited::containsKey);
        while (!ready.isEmpty()) {
            int node = ready.remove();
            for (Line line : leaving.getOrDefault(node, List.of())) {
                int next = line.from == node ? line.to : line.from;
                bar.merge(next, pass(line, step, bar.getOrDefault(node, real.maxBar())), Math::min);
                if (awaited.merge(next, -1, Integer::sum) == 0) {
                    ready.add(next);
                }
            }
        }
        circulates |= awaited.values().stream().anyMatch(count -> count > 0);
    }

    private double pass(Line line, int step, double inletBar) {
        FlowLaw.Friction friction = real.law().friction(line.areasM2, Math.abs(line.flow.at(step)));
        double perSection = friction.barSquaredPerKm() * line.km / (line.boosters + 1);
        double lowest = outletBar(real.law(), inletBar, perSection);
        double outlet = line.boosters == 0 ? lowest : outletBar(real.law(), real.maxBar(), perSection);
        Duty before = of(line);
        boolean isWorst = outlet < before.outletBar || before.highestMPerS == 0;
        duties.put(
                line.edge,
                new Duty(
                        before.sizes,
                        line.boosters,
                        isWorst ? step : before.step,
                        isWorst ? inletBar : before.inletBar,
                        Math.min(outlet, before.outletBar),
                        Math.min(lowest, before.lowestBar),
                        Math.max(
                                before.highestMPerS,
                                friction.kgPerM2AndS() / real.law().kgPerM3(lowest)),
                        before.capacityTPerDay));
        return outlet;
    }

    private double capacity(Line line) {
        double low = 0;
        double high = real.law().tPerDayPerM2(real.maxBar(), real.maxMPerS())
                * line.areasM2.stream().mapToDouble(area -> area).sum();
        for (int round = 0; round < 30; round++) {
            double middle = (low + high) / 2;
            FlowLaw.Friction friction = real.law().friction(line.areasM2, middle);
            double outlet =
                    outletBar(real.law(), real.maxBar(), friction.barSquaredPerKm() * line.km / (line.boosters + 1));
            boolean fits = outlet >= real.minBar()
                    && friction.kgPerM2AndS() <= real.maxMPerS() * real.law().kgPerM3(outlet);
            low = fits ? middle : low;
            high = fits ? high : middle;
        }
        return low;
    }

    private String names(Line line) {
        return line.areasM2.stream()
                .map(area -> real.size(area)
                        .map(Hydraulics.Size::name)
                        .orElseGet(() -> String.format(Locale.ROOT, "%.1f cm", 100 * FlowLaw.diameterM(area))))
                .collect(Collectors.joining(" + "));
    }
}
