package org.hyplan.plan.verify;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/**
 * What enters a site or a corridor junction leaves it, for each mode and step. A site that is not on the corridors has
 * no pipe in its balance, so it can neither send nor take pipeline gas.
 */
final class Balances {
    private record Key(String node, String mode) {}

    private static final class Sides {
        final double[] inTPerDay;
        final double[] outTPerDay;

        Sides(int steps) {
            inTPerDay = new double[steps];
            outTPerDay = new double[steps];
        }
    }

    private final int steps;
    private final Map<Key, Sides> sides = new LinkedHashMap<>();

    Balances(int steps) {
        this.steps = steps;
    }

    void supply(String node, String mode, IntToDoubleFunction tPerDay) {
        Sides balance = sides.computeIfAbsent(new Key(node, mode), key -> new Sides(steps));
        for (int step = 0; step < steps; step++) {
            double amount = tPerDay.applyAsDouble(step);
            if (amount > 0) {
                balance.inTPerDay[step] += amount;
            } else {
                balance.outTPerDay[step] -= amount;
            }
        }
    }

    void take(String node, String mode, IntToDoubleFunction tPerDay) {
        supply(node, mode, step -> -tPerDay.applyAsDouble(step));
    }

    void check(Rules rules) {
        sides.forEach((key, balance) -> rules.alwaysEqual(
                "Balance of " + key.mode() + " at " + key.node(),
                "the supply",
                step -> balance.inTPerDay[step],
                "the use",
                step -> balance.outTPerDay[step],
                "t/day"));
    }
}
