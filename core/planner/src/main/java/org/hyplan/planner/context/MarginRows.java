package org.hyplan.planner.context;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hyplan.plan.Margins;
import org.hyplan.planner.lp.Solution;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.Series;

/** The rows of one year whose duals are prices, or the costs of policies. */
public final class MarginRows {
    /** A dual below this share of the yearly cost, for each unit, is a solver's rounding. */
    private static final double NEGLIGIBLE = 1e-13;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Balance(String node, Carrier carrier, int[] rows, double[] amounts) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Rule(String limit, String subject, int[] rows, double perUnit, String unit) {}

    private final ToDoubleFunction<Solution> shareAt;
    private final List<Balance> balances = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();

    /** @param shareAt the year's part in the objective */
    MarginRows(ToDoubleFunction<Solution> shareAt) {
        this.shareAt = shareAt;
    }

    /** @param amounts what 1 in each row comes to in a year */
    public void price(String node, Carrier carrier, int[] rows, double[] amounts) {
        balances.add(new Balance(node, carrier, rows, amounts));
    }

    /** @param perUnit how far the rows' limits move for one unit */
    public void rule(String limit, String subject, int[] rows, double perUnit, String unit) {
        // "Per %" could be read as a hundredth of the limit.
        rules.add(new Rule(limit, subject, rows, perUnit, unit.equals("%") ? "percentage point" : unit));
    }

    public Margins read(Solution solution, List<Margins.Price> atSites) {
        if (!solution.hasDuals()) {
            return Margins.NONE;
        }
        double share = shareAt.applyAsDouble(solution);
        Stream<Margins.Price> atNodes = balances.stream()
                .map(balance -> new Margins.Price(
                        balance.node(),
                        balance.carrier(),
                        Series.of(
                                balance.rows().length,
                                i -> 0 + solution.dual(balance.rows()[i]) / (share * balance.amounts()[i]))));
        return new Margins(
                Stream.concat(atNodes, atSites.stream()).toList(),
                rules.stream()
                        .map(rule -> new Margins.LimitCost(
                                rule.limit(),
                                rule.subject(),
                                -Arrays.stream(rule.rows())
                                                .mapToDouble(solution::dual)
                                                .sum()
                                        * rule.perUnit()
                                        / share,
                                rule.unit()))
                        .filter(cost -> cost.costPerUnit() > NEGLIGIBLE * Math.abs(solution.objective()))
                        .toList());
    }
}
