package org.hyplan.plan.verify;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hyplan.component.Bus;
import org.hyplan.component.Converter;
import org.hyplan.scenario.Series;

/**
 * What enters a bus leaves it, in every step. A site that is not on the corridors has no pipe on its bus, so it can
 * neither send nor take pipeline gas.
 */
final class Balances {
    private final int steps;
    private final Map<Bus, double[][]> supplyAndUse = new LinkedHashMap<>();
    private final List<Converter> valves = new ArrayList<>();

    Balances(int steps) {
        this.steps = steps;
    }

    /** @param factor negative for a use */
    void add(Bus bus, double factor, Series rate) {
        double[][] sides = sides(bus);
        for (int step = 0; step < steps; step++) {
            double amount = factor * rate.at(step);
            sides[amount > 0 ? 0 : 1][step] += Math.abs(amount);
        }
    }

    /** It passes on all that is left at its first bus. Valves must come in the order of the flow. */
    void add(Converter valve) {
        valves.add(valve);
    }

    void check(Rules rules) {
        for (Converter valve : valves) {
            Bus from = valve.exchanges().get(0).bus();
            double[][] before = sides(from);
            rules.alwaysAtMost(
                    subject(from), "the use", step -> before[1][step], "the supply", step -> before[0][step], "t/day");
            add(valve.exchanges().get(1).bus(), 1, Series.of(before[0]));
            add(valve.exchanges().get(1).bus(), -1, Series.of(before[1]));
            supplyAndUse.remove(from);
        }
        supplyAndUse.forEach((bus, sides) -> rules.scaledTo(Series.of(sides[1]).max())
                .alwaysEqual(
                        subject(bus),
                        "the supply",
                        step -> sides[0][step],
                        "the use",
                        step -> sides[1][step],
                        bus.measure().rateUnit()));
    }

    private double[][] sides(Bus bus) {
        return supplyAndUse.computeIfAbsent(bus, unused -> new double[2][steps]);
    }

    private static String subject(Bus bus) {
        return "Balance of " + bus.carrier().name() + (bus.side() == Bus.Side.NODE ? " at node " : " at ")
                + bus.place();
    }
}
