package org.hyplan.planner.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hyplan.plan.Shortage;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.lp.Variable;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Station;

/** The unmet demand of a model that allows it, and the limits that may be to blame. */
final class Shortfalls {
    private static final double NEGLIGIBLE = 1e-7;

    private record Limit(String description, List<Variable> variables) {}

    private final Map<String, List<Variable>> unmetByStation = new LinkedHashMap<>();
    private final List<Limit> limits = new ArrayList<>();

    /** For a station whose mode is chosen. */
    void unmet(Station station, List<Variable> perStep) {
        unmetByStation.put(station.id(), perStep);
    }

    /** Names the user's limit that is the upper bound of these variables. */
    void limit(List<Variable> variables, String owner, String what, double value, String unit) {
        if (Double.isFinite(value)) {
            String number = new java.math.BigDecimal(value, new java.math.MathContext(6))
                    .stripTrailingZeros()
                    .toPlainString();
            limits.add(new Limit(owner + ": " + what + " is at its limit of " + number + " " + unit, variables));
        }
    }

    Shortage read(Solution solution) {
        List<Shortage.Shortfall> shortfalls = new ArrayList<>();
        unmetByStation.forEach((station, perStep) -> {
            Series unmet = Series.of(perStep.stream()
                    .mapToDouble(step -> step.valueIn(solution))
                    .map(rate -> rate < NEGLIGIBLE ? 0 : rate)
                    .toArray());
            if (unmet.max() > 0) {
                shortfalls.add(new Shortage.Shortfall(station, unmet));
            }
        });
        List<String> binding = limits.stream()
                .filter(limit ->
                        limit.variables().stream().anyMatch(variable -> solution.reducedCost(variable) < -NEGLIGIBLE))
                .map(Limit::description)
                .toList();
        return new Shortage(shortfalls, binding);
    }
}
