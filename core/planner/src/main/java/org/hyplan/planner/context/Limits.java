package org.hyplan.planner.context;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.lp.Sum;
import org.hyplan.planner.lp.Variable;

/** The user's limits that bound a model's variables, so that an infeasible scenario can be explained in the user's terms. */
public final class Limits {
    private static final double NEGLIGIBLE = 1e-7;

    /** @param what the thing limited, such as "the solar farm" */
    public record Limit(String owner, String what, double value, String unit) {}

    private final LinearProgram program;
    private final boolean elastic;
    private final boolean explained;
    private final Map<Limit, Variable> cuts = new LinkedHashMap<>();
    private final Map<Limit, List<Variable>> bounded = new LinkedHashMap<>();
    private final Map<Limit, Variable> raises = new LinkedHashMap<>();

    public Limits(LinearProgram program, Blueprint.Form form) {
        this.program = program;
        // Limits may then be passed, at a cost of the share by which they are.
        elastic = form == Blueprint.Form.LEAST_CHANGE;
        explained = elastic || form == Blueprint.Form.LEAST_SHORTFALL;
    }

    /** The upper bound of each variable moves with the sum of these limits. */
    public void bound(List<Variable> variables, List<Limit> limits) {
        if (limits.stream().anyMatch(limit -> Double.isInfinite(limit.value()))) {
            return;
        }
        limits.forEach(limit ->
                bounded.computeIfAbsent(limit, unused -> new ArrayList<>()).addAll(variables));
        if (elastic) {
            Sum raise = new Sum();
            limits.forEach(limit -> raise.add(raises.computeIfAbsent(limit, this::addRaise)));
            variables.forEach(variable -> program.loosenUpperBound(variable, raise));
        }
    }

    /** The limit as an expression, for the right side of a row. */
    public Linear allowed(Limit limit) {
        if (!explained) {
            return Linear.constant(limit.value());
        }
        Variable used = program.variable("allowed", 0, limit.value());
        bound(used, limit);
        return used;
    }

    /** A minimum as an expression, for the left side of a row. */
    Linear demanded(Limit minimum) {
        Sum least = new Sum().add(minimum.value());
        return elastic ? least.subtract(cuts.computeIfAbsent(minimum, this::addRaise)) : least;
    }

    public void bound(Variable variable, Limit limit) {
        bound(List.of(variable), List.of(limit));
    }

    /** The limits whose raising would improve a linear solution. */
    public List<String> binding(Solution solution) {
        return bounded.entrySet().stream()
                .filter(entry ->
                        entry.getValue().stream().anyMatch(variable -> solution.reducedCost(variable) < -NEGLIGIBLE))
                .map(Map.Entry::getKey)
                .map(limit -> limit.owner() + ": " + limit.what() + " is at its limit of "
                        + figure(limit.value(), 6, RoundingMode.HALF_UP) + " " + limit.unit())
                .toList();
    }

    /** The limits that a solution of an elastic model passes. The new figures are rounded up, so that they suffice. */
    public List<String> raised(Solution solution) {
        List<String> changes = new ArrayList<>();
        raises.forEach((limit, raise) -> {
            if (raise.valueIn(solution) > NEGLIGIBLE) {
                changes.add(limit.owner() + ": raise the limit of " + limit.what() + " from "
                        + figure(limit.value(), 6, RoundingMode.HALF_UP) + " to "
                        + figure((limit.value() + raise.valueIn(solution)) * (1 - 1e-12), 4, RoundingMode.CEILING) + " "
                        + limit.unit());
            }
        });
        cuts.forEach((limit, cut) -> {
            if (cut.valueIn(solution) > NEGLIGIBLE) {
                changes.add(limit.owner() + ": lower " + limit.what() + " from "
                        + figure(limit.value(), 6, RoundingMode.HALF_UP) + " to "
                        + figure(
                                Math.max(0, limit.value() - cut.valueIn(solution)) * (1 + 1e-12), 4, RoundingMode.FLOOR)
                        + " " + limit.unit());
            }
        });
        return changes;
    }

    private Variable addRaise(Limit limit) {
        Variable raise = program.variable("raise." + limit.owner(), 0, LinearProgram.UNLIMITED);
        program.objective().add(raise, 1 / Math.max(1, limit.value()));
        return raise;
    }

    private static String figure(double value, int digits, RoundingMode rounding) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(digits, rounding))
                .stripTrailingZeros()
                .toPlainString();
    }
}
