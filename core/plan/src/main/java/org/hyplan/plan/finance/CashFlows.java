package org.hyplan.plan.finance;

import java.util.function.IntToDoubleFunction;

/** Each entry in each year, from the first year of building. */
public final class CashFlows {
    /** Less than this share of a year's turnover is the rounding of a sum. */
    private static final double ROUNDING = 1e-11;

    private final double[][] byEntry;

    CashFlows(int years) {
        byEntry = new double[Entry.values().length][years];
    }

    public int years() {
        return byEntry[0].length;
    }

    public double get(Entry entry, int year) {
        return column(entry)[year];
    }

    @SuppressWarnings("EnumOrdinal") // The search for a break-even price reads this in its inner loop.
    double[] column(Entry entry) {
        return byEntry[entry.ordinal()];
    }

    void add(Entry entry, int year, double amount) {
        column(entry)[year] += amount;
    }

    void add(CashFlows other, double factor) {
        for (int entry = 0; entry < byEntry.length; entry++) {
            for (int year = 0; year < years(); year++) {
                byEntry[entry][year] += factor * other.byEntry[entry][year];
            }
        }
    }

    /** These flows with sales, and with the tax and the totals that follow. */
    CashFlows closed(IntToDoubleFunction sales, Taxation taxation) {
        CashFlows closed = new CashFlows(years());
        closed.add(this, 1);
        double[] profit = new double[years()];
        double[] profitWithoutDebt = new double[years()];
        for (int year = 0; year < years(); year++) {
            closed.add(Entry.SALES, year, sales.applyAsDouble(year));
            profitWithoutDebt[year] = closed.operating(year)
                    - (taxation.taxesCredits() ? 0 : get(Entry.CREDITS, year))
                    + get(Entry.RESIDUAL_VALUE, year)
                    + get(Entry.DEPRECIATION, year);
            profit[year] = profitWithoutDebt[year] + get(Entry.INTEREST, year);
        }
        double[] tax = taxation.on(profit);
        double[] taxWithoutDebt = taxation.on(profitWithoutDebt);
        for (int year = 0; year < years(); year++) {
            double beforeTax = closed.operating(year)
                    + get(Entry.INVESTMENT, year)
                    + get(Entry.GRANTS, year)
                    + get(Entry.RESIDUAL_VALUE, year);
            double debt = get(Entry.BORROWED, year) + get(Entry.INTEREST, year) + get(Entry.REPAID, year);
            double noise =
                    ROUNDING * (Math.abs(get(Entry.RUNNING_COSTS, year)) + Math.abs(get(Entry.INVESTMENT, year)));
            closed.add(Entry.TAX, year, -tax[year]);
            closed.add(Entry.EQUITY_CASH_FLOW, year, beyond(noise, beforeTax + debt - tax[year]));
            closed.add(Entry.PROJECT_CASH_FLOW, year, beyond(noise, beforeTax - taxWithoutDebt[year]));
        }
        return closed;
    }

    /** Before interest, tax and depreciation. */
    double operating(int year) {
        return get(Entry.SALES, year)
                + get(Entry.SUBSIDIES, year)
                + get(Entry.CREDITS, year)
                + get(Entry.RUNNING_COSTS, year);
    }

    private static double beyond(double noise, double amount) {
        return Math.abs(amount) > noise ? amount : 0;
    }
}
