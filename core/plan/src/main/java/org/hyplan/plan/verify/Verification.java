package org.hyplan.plan.verify;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.hyplan.plan.cost.CostLine;
import org.hyplan.plan.cost.Emissions;

/**
 * What the verifier found. A malformed plan (unknown ids, duplicates, series of the wrong length, numbers that are
 * negative or not finite) cannot be costed: it has no accounts and its totals are NaN.
 */
public final class Verification {
    private final List<String> violations;
    private final List<Account> years;

    Verification(List<String> violations, List<Account> years) {
        this.violations = List.copyOf(violations);
        this.years = List.copyOf(years);
    }

    Verification(List<String> malformations) {
        this(malformations, List.of());
    }

    public boolean passed() {
        return violations.isEmpty();
    }

    /** One sentence for each broken rule and asset, with its worst step. Steps count from 1. */
    public List<String> violations() {
        return violations;
    }

    /** One for each investment year; only one outside a roll-out. */
    public List<Account> years() {
        return years;
    }

    /** In a roll-out, levelised: the same payment in every calendar year that has the net present cost. */
    public double costPerYear() {
        return netPresentCost() / sum(Account::weight);
    }

    /** Outside a roll-out, the cost of the one year. */
    public double netPresentCost() {
        return sum(year -> year.weight() * year.costPerYear());
    }

    /** What is newly built, in all years together and not discounted. */
    public double investment() {
        return sum(Account::investment);
    }

    /** Every cost that is not zero. The lines add up to {@link #costPerYear} and {@link #investment}. */
    public List<CostLine> ledger() {
        if (years.size() == 1) {
            return years.get(0).ledger();
        }
        double totalWeight = sum(Account::weight);
        Map<CostLine, double[]> sums = new LinkedHashMap<>();
        for (Account year : years) {
            for (CostLine line : year.ledger()) {
                double[] sum = sums.computeIfAbsent(priced(line, 0, 0), key -> new double[2]);
                sum[0] += line.investment();
                sum[1] += line.costPerYear() * year.weight() / totalWeight;
            }
        }
        return sums.entrySet().stream()
                .map(entry -> priced(entry.getKey(), entry.getValue()[0], entry.getValue()[1]))
                .toList();
    }

    /** In a roll-out, the plain mean of its calendar years. */
    public Emissions emissions() {
        return new Emissions(
                mean(Emissions::reformingTPerYear),
                mean(Emissions::boughtPowerTPerYear),
                mean(Emissions::drivingTPerYear),
                mean(Emissions::systemTPerYear));
    }

    private double mean(ToDoubleFunction<Emissions> part) {
        return sum(year -> year.span() * part.applyAsDouble(year.emissions())) / sum(Account::span);
    }

    private double sum(ToDoubleFunction<Account> figure) {
        return years.isEmpty() ? Double.NaN : years.stream().mapToDouble(figure).sum();
    }

    private static CostLine priced(CostLine line, double investment, double costPerYear) {
        return new CostLine(line.item(), line.place(), line.mode(), line.detail(), investment, costPerYear);
    }
}
