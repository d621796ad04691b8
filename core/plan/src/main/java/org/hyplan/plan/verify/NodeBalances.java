package org.hyplan.plan.verify;

import java.util.LinkedHashMap;
import java.util.Map;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.Series;

/** What enters a node of the energy system leaves it, for each carrier and step. */
final class NodeBalances {
    private record Key(String node, Carrier carrier) {}

    private final int steps;
    private final Map<Key, double[][]> supplyAndUse = new LinkedHashMap<>();

    NodeBalances(int steps) {
        this.steps = steps;
    }

    /** @param factor negative for a use */
    void add(String node, Carrier carrier, double factor, Series rate) {
        double[][] sides = supplyAndUse.computeIfAbsent(new Key(node, carrier), key -> new double[2][steps]);
        for (int step = 0; step < steps; step++) {
            double amount = factor * rate.at(step);
            sides[amount > 0 ? 0 : 1][step] += Math.abs(amount);
        }
    }

    void check(Rules rules) {
        supplyAndUse.forEach((key, sides) -> rules.scaledTo(Series.of(sides[1]).max())
                .alwaysEqual(
                        "Balance of " + key.carrier().name() + " at node " + key.node(),
                        "the supply",
                        step -> sides[0][step],
                        "the use",
                        step -> sides[1][step],
                        key.carrier().rateUnit()));
    }
}
