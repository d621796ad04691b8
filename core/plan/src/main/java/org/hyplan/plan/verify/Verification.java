package org.hyplan.plan.verify;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hyplan.plan.cost.CostLine;
import org.hyplan.plan.cost.Emissions;
import org.hyplan.scenario.definition.Futures;
import org.jspecify.annotations.Nullable;

/**
 * What the verifier found. A malformed plan (unknown ids, duplicates, series of the wrong length, numbers that are
 * negative or not finite) cannot be costed: it has no accounts and its totals are NaN.
 */
public final class Verification {
    private final List<String> violations;
    private final List<Account> years;

    private final @Nullable Futures futures;

    Verification(List<String> violations, List<Account> years, @Nullable Futures futures) {
        this.violations = List.copyOf(violations);
        this.futures = futures;
        this.years = futures == null ? List.copyOf(years) : weighted(years, futures);
    }

    private static List<Account> weighted(List<Account> accounts, Futures futures) {
        List<Double> weights =
                futures.weights(accounts.stream().map(Account::costPerYear).toList());
        return IntStream.range(0, accounts.size())
                .mapToObj(i -> {
                    Account own = accounts.get(i);
                    return new Account(
                            own.year(),
                            own.span(),
                            weights.get(i),
                            own.ledger(),
                            own.emissions(),
                            own.purchases(),
                            own.standing());
                })
                .toList();
    }

    Verification(List<String> malformations) {
        this(malformations, List.of());
    }

    Verification(List<String> violations, List<Account> years) {
        this(violations, years, null);
    }

    public boolean passed() {
        return violations.isEmpty();
    }

    /** One sentence for each broken rule and asset, with its worst step. Steps count from 1. */
    public List<String> violations() {
        return violations;
    }

    /** One for each investment year, or for each future; else only one. */
    public List<Account> years() {
        return years;
    }

    /** In a roll-out, levelised: the same payment in every calendar year that has the net present cost. With futures, their weighted mean. */
    public double costPerYear() {
        return netPresentCost() / sum(Account::weight);
    }

    /** Outside a roll-out, the cost of the one year. */
    public double netPresentCost() {
        return sum(year -> year.weight() * year.costPerYear());
    }

    /** What is newly built, in all years together and not discounted. With futures, whose trucks differ, the expected value. */
    public double investment() {
        return futures == null ? sum(Account::investment) : mean(Account::investment);
    }

    /** Every cost that is not zero. The lines add up to {@link #costPerYear} and {@link #investment}. */
    public List<CostLine> ledger() {
        if (years.size() == 1) {
            return years.get(0).ledger();
        }
        double totalWeight = sum(Account::weight);
        Map<CostLine, double[]> sums = new LinkedHashMap<>();
        for (int i = 0; i < years.size(); i++) {
            Account year = years.get(i);
            double counts = futures == null ? 1 : futures.all().get(i).probability();
            for (CostLine line : year.ledger()) {
                double[] sum = sums.computeIfAbsent(priced(line, 0, 0), key -> new double[2]);
                sum[0] += counts * line.investment();
                sum[1] += line.costPerYear() * year.weight() / totalWeight;
            }
        }
        return sums.entrySet().stream()
                .map(entry -> priced(entry.getKey(), entry.getValue()[0], entry.getValue()[1]))
                .toList();
    }

    /** In a roll-out, the plain mean of its calendar years. With futures, the expected value. */
    public Emissions emissions() {
        return new Emissions(
                mean(year -> year.emissions().reformingTPerYear()),
                mean(year -> year.emissions().boughtPowerTPerYear()),
                mean(year -> year.emissions().drivingTPerYear()),
                mean(year -> year.emissions().systemTPerYear()));
    }

    private double mean(ToDoubleFunction<Account> figure) {
        return futures == null
                ? sum(year -> year.span() * figure.applyAsDouble(year)) / sum(Account::span)
                : futures.expected(years.stream().map(figure::applyAsDouble).toList());
    }

    private double sum(ToDoubleFunction<Account> figure) {
        return years.isEmpty() ? Double.NaN : years.stream().mapToDouble(figure).sum();
    }

    private static CostLine priced(CostLine line, double investment, double costPerYear) {
        return new CostLine(line.item(), line.place(), line.mode(), line.detail(), investment, costPerYear);
    }
}
