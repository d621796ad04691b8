package org.hyplan.analysis;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.hyplan.plan.cost.PerKg;
import org.hyplan.scenario.Rollout;
import org.hyplan.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** How figures enter an analysis' results. JSON has no infinity, so null stands for what is unknown or unlimited. */
final class Figures {
    private Figures() {}

    static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? value : null;
    }

    static ObjectNode putMoney(ObjectNode node, String key, double perYear, Scenario scenario) {
        return node.put(key + "_per_year", finite(perYear)).put(key + "_per_kg", finite(PerKg.of(perYear, scenario)));
    }

    /** The weight of each investment year in a levelised figure. They sum to 1. */
    static double share(Scenario scenario, int year) {
        Rollout rollout = scenario.rollout();
        return rollout == null
                ? 1
                : rollout.weight(year, scenario.discountRate()) / rollout.totalWeight(scenario.discountRate());
    }

    static @Nullable Integer calendarYear(Scenario scenario, int year) {
        Rollout rollout = scenario.rollout();
        return rollout == null ? null : rollout.years().get(year);
    }
}
