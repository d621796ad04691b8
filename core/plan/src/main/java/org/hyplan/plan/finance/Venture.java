package org.hyplan.plan.finance;

import java.util.Arrays;
import java.util.List;
import org.hyplan.plan.verify.Outlay;
import org.hyplan.scenario.finance.FinanceTerms;

/** An asset, or the whole chain, with all its cash flows but its sales and its tax. */
final class Venture {
    private final FinanceTerms terms;
    private final Calendar calendar;
    private final CashFlows flows;
    private final double[] planCost;
    private final double[] annuities;

    Venture(FinanceTerms terms, Calendar calendar) {
        this.terms = terms;
        this.calendar = calendar;
        flows = new CashFlows(calendar.years());
        planCost = new double[calendar.years()];
        annuities = new double[calendar.years()];
    }

    CashFlows flows() {
        return flows;
    }

    /** What the plan's ledger charges for it, annuities included, in the money of the year. */
    double planCost(int year) {
        return planCost[year];
    }

    /** The annuities among that. */
    double annuities(int year) {
        return annuities[year];
    }

    void add(Venture part) {
        flows.add(part.flows, 1);
        Arrays.setAll(planCost, year -> planCost[year] + part.planCost[year]);
        Arrays.setAll(annuities, year -> annuities[year] + part.annuities[year]);
    }

    /** @param paid what is really paid for the ledger's line in this year. Both are in the money of the price year. */
    void book(int year, double inLedger, Entry entry, double paid) {
        planCost[year] += inLedger * calendar.costIndex(year);
        flows.add(entry, year, -paid * calendar.costIndex(year));
    }

    /** Takes an annuity out of the running costs, as its investment is paid in cash. */
    void capitalise(double annuity, int from, int to) {
        for (int year = from; year < to; year++) {
            annuities[year] += annuity * calendar.costIndex(year);
            flows.add(Entry.RUNNING_COSTS, year, annuity * calendar.costIndex(year));
        }
    }

    /** Buys it for the years from {@code from} up to {@code to}, and again whenever its life ends among them. */
    void invest(Outlay outlay, int from, int to, double grantShare) {
        int wholeYears = (int) Math.max(1, Math.min(to - from, outlay.lifeYears()));
        for (int first = from; first < to; first += wholeYears) {
            int end = Math.min(to, first + wholeYears);
            int paidUp = outlay.isInAdvance() ? first : first - 1;
            double basis = first == from
                    ? pay(outlay.capex(), terms.construction(), grantShare, paidUp)
                    : pay(outlay.capex(), List.of(1.0), 0, paidUp);
            repay(
                    terms.debtShare() * basis,
                    paidUp,
                    Math.min(terms.debtYears(end - first), calendar.years() - 1 - paidUp));
            depreciate(basis, terms.depreciationYears(outlay.lifeYears()), first, end);
            flows.add(Entry.RESIDUAL_VALUE, end - 1, residualValue(outlay, end - first) * calendar.costIndex(end - 1));
        }
        for (int year = from; year < to; year++) {
            flows.add(Entry.RUNNING_COSTS, year, -terms.insuranceShare() * outlay.capex() * calendar.costIndex(year));
        }
    }

    /** Returns what was paid after grants. The owners pay the interest that falls due meanwhile. */
    private double pay(double capex, List<Double> shares, double grantShare, int lastYear) {
        double basis = 0;
        for (int i = 0; i < shares.size(); i++) {
            int year = lastYear + 1 - shares.size() + i;
            double paid = capex * shares.get(i) * calendar.costIndex(year);
            flows.add(Entry.INTEREST, year, -terms.interestRate() * terms.debtShare() * basis);
            flows.add(Entry.INVESTMENT, year, -paid);
            flows.add(Entry.GRANTS, year, grantShare * paid);
            flows.add(Entry.BORROWED, year, terms.debtShare() * (1 - grantShare) * paid);
            basis += (1 - grantShare) * paid;
        }
        return basis;
    }

    private void repay(double loan, int drawnIn, int years) {
        double owed = loan;
        for (int year = drawnIn + 1; year <= drawnIn + years; year++) {
            double interest = terms.interestRate() * owed;
            double repaid =
                    terms.repaysAtEnd() ? 0 : loan * Discounting.recoveryFactor(terms.interestRate(), years) - interest;
            flows.add(Entry.INTEREST, year, -interest);
            flows.add(Entry.REPAID, year, -repaid);
            owed -= repaid;
        }
        flows.add(Entry.REPAID, drawnIn + years, -owed);
    }

    /** What is left when the asset goes is written off then. */
    private void depreciate(double basis, double overYears, int first, int end) {
        double[] shares = terms.usesMacrs()
                ? Depreciation.macrs(overYears, end - first)
                : Depreciation.straightLine(overYears, end - first);
        shares[shares.length - 1] += 1 - Arrays.stream(shares).sum();
        for (int year = first; year < end; year++) {
            flows.add(Entry.DEPRECIATION, year, -basis * shares[year - first]);
        }
    }

    /**
     * The present value of the annuities that are still to come, which is what the plan assumes. A roll-out charges in full
     * for what has no life, and a life under a year makes the value negative.
     */
    private double residualValue(Outlay outlay, int age) {
        if (outlay.isInAdvance() && Double.isInfinite(outlay.lifeYears())) {
            return 0;
        }
        double rate = terms.discountRate();
        double share = Double.isInfinite(outlay.lifeYears())
                ? 1
                : Discounting.recoveryFactor(rate, outlay.lifeYears())
                        / Discounting.recoveryFactor(rate, outlay.lifeYears() - age);
        return outlay.capex()
                * (terms.hasResidualValue() ? share : Math.min(0, share))
                / (outlay.isInAdvance() ? 1 + rate : 1);
    }
}
