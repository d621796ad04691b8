package org.hyplan.plan.finance;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the whole chain, or one asset, earns for its owners. NaN is "does not exist".
 *
 * @param breakEvenPerKg what it must be paid for each kg that the chain delivers, in the money of the price year
 * @param breakEvenPerYear the level yearly sales that are worth as much
 * @param npv in the first year of the cash flows, at the return on equity
 * @param irrs every rate at which the NPV is 0
 * @param projectIrrs the same, without debt
 * @param paybackYears from the start of operation until the owners have their money back for good, without interest
 * @param minDebtCover the lowest ratio, in any year of operation, of the cash after tax to interest and repayments
 */
public record Returns(
        CashFlows flows,
        double breakEvenPerKg,
        double breakEvenPerYear,
        double npv,
        List<Double> irrs,
        List<Double> projectIrrs,
        double paybackYears,
        double minDebtCover) {
    private static final double ROUNDING = 1e-9;

    static Returns of(CashFlows flows, double breakEvenPerKg, double breakEvenPerYear, double rate, int start) {
        double[] equity = flows.column(Entry.EQUITY_CASH_FLOW);
        double noise = ROUNDING * Arrays.stream(equity).map(Math::abs).sum();
        double npv = Discounting.presentValue(equity, rate);
        return new Returns(
                flows,
                breakEvenPerKg,
                breakEvenPerYear,
                Math.abs(npv) < noise / 1000 ? 0 : npv,
                Discounting.internalRates(equity),
                Discounting.internalRates(flows.column(Entry.PROJECT_CASH_FLOW)),
                payback(equity, start, noise),
                IntStream.range(start, flows.years())
                        .filter(year -> debtService(flows, year) > noise)
                        .mapToDouble(
                                year -> (flows.operating(year) + flows.get(Entry.TAX, year)) / debtService(flows, year))
                        .min()
                        .orElse(Double.NaN));
    }

    /** NaN where there is none, and where there are several. */
    public static double only(List<Double> rates) {
        return rates.size() == 1 ? rates.get(0) : Double.NaN;
    }

    public double investment() {
        return 0 - Arrays.stream(flows.column(Entry.INVESTMENT)).sum();
    }

    private static double debtService(CashFlows flows, int year) {
        return -flows.get(Entry.INTEREST, year) - flows.get(Entry.REPAID, year);
    }

    /** A year's flow is taken to come in evenly. */
    private static double payback(double[] flows, int start, double noise) {
        double years = 0;
        double total = 0;
        for (int year = 0; year < flows.length; year++) {
            if (total < -noise && total + flows[year] >= -noise) {
                years = Math.max(0, year - start - total / flows[year]);
            }
            total += flows[year];
        }
        return total < -noise ? Double.NaN : years;
    }
}
