package org.hyplan.planner.context;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Solution;
import org.hyplan.planner.lp.Sum;
import org.hyplan.planner.lp.Variable;
import org.hyplan.scenario.definition.Futures;

/**
 * Weighs the worst futures, in Rockafellar and Uryasev's linear form of the conditional value at risk: the least, over
 * a threshold, of that threshold + the expected excess of the cost over it / the worst share.
 */
public final class RiskRows {
    private final ModelContext model;
    private final List<Sum> costs = new ArrayList<>();
    private final List<Integer> rows = new ArrayList<>();
    private double weight;
    private double unit = 1;

    RiskRows(ModelContext model) {
        this.model = model;
    }

    /** What follows is the cost of the next year or future. */
    public void open() {
        Futures futures = model.horizon().futures();
        weight = futures == null || model.ignoresCost() ? 0 : futures.riskWeight();
        costs.add(new Sum());
    }

    /** Returns the part of a cost that goes into the objective as it is. */
    double note(Linear quantity, double expectedPerUnit) {
        if (weight > 0) {
            costs.get(costs.size() - 1)
                    .add(quantity, expectedPerUnit / model.horizon().share(costs.size() - 1));
        }
        return (1 - weight) * expectedPerUnit;
    }

    /** Once every future is in. */
    public void close() {
        Futures futures = model.horizon().futures();
        if (futures == null || weight == 0) {
            return;
        }
        LinearProgram program = model.program();
        // Money is counted in typical costs, which keeps these rows as well scaled as the others.
        Sum first = costs.get(0);
        unit = Math.exp(IntStream.range(0, first.size())
                .mapToDouble(term -> Math.log(Math.abs(first.factor(term))))
                .average()
                .orElse(0));
        Variable threshold = program.variable("value_at_risk", -LinearProgram.UNLIMITED, LinearProgram.UNLIMITED);
        program.objective().add(threshold, weight * unit);
        for (int future = 0; future < costs.size(); future++) {
            String suffix = model.horizon().suffix(future);
            Variable excess = program.variable("excess_cost" + suffix, 0, LinearProgram.UNLIMITED);
            program.objective().add(excess, weight * unit * model.horizon().share(future) / futures.worstShare());
            rows.add(program.atMost(
                    "risk" + suffix,
                    costs.get(future).times(1 / unit),
                    Sum.of(threshold).add(excess)));
        }
    }

    /** What the year's or future's cost counts for at a solution, which turns dual values into its own prices. */
    double weightOf(int year, Solution solution) {
        double expected = (1 - weight) * model.horizon().share(year);
        return rows.isEmpty() || !solution.hasDuals()
                ? expected
                : expected + Math.max(0, -solution.dual(rows.get(year))) / unit;
    }
}
