package org.hyplan.plan.verify;

import java.util.List;
import org.hyplan.plan.Investment;
import org.hyplan.plan.cost.CostLine;
import org.hyplan.plan.cost.Emissions;
import org.hyplan.plan.cost.Purchase;

/**
 * The books of one investment year, in that year's money.
 *
 * @param year 0 outside a roll-out
 * @param span how many calendar years it stands for
 * @param weight the present value of 1 paid in each of them; for a future, its weight in the objective
 * @param ledger an investment without a life is spread over those years, at the same present value
 * @param standing outside the energy system: the new size that stands of each asset, from this year or earlier ones
 */
public record Account(
        int year,
        int span,
        double weight,
        List<CostLine> ledger,
        Emissions emissions,
        List<Purchase> purchases,
        List<Investment> standing) {
    public Account {
        ledger = List.copyOf(ledger);
        purchases = List.copyOf(purchases);
        standing = List.copyOf(standing);
    }

    public double costPerYear() {
        return ledger.stream().mapToDouble(CostLine::costPerYear).sum();
    }

    /** What {@link #investment} leaves out, because the scenario gives it only as a yearly payment. */
    public double investmentGivenPerYear() {
        return purchases.stream().mapToDouble(Purchase::givenPerYear).sum();
    }

    public double investment() {
        return ledger.stream().mapToDouble(CostLine::investment).sum();
    }
}
