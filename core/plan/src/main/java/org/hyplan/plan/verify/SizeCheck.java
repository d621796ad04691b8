package org.hyplan.plan.verify;

import java.util.List;
import org.hyplan.plan.SystemPlan;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.Place;
import org.hyplan.plan.cost.Purchase;
import org.hyplan.scenario.Sizing;

/** An asset of the energy system is as large as what exists, less what is retired, plus what stands of each tier. */
final class SizeCheck {
    private SizeCheck() {}

    static void run(
            Audit audit, String subject, CostItem item, Place place, Sizing sizing, SystemPlan.Size size, String unit) {
        Rules rules = audit.rules();
        Ledger ledger = audit.ledger();
        Year year = audit.year();
        double kept = kept(audit, subject, new Vintages.Key(item, place, null), sizing, size, unit);
        double standing = kept;
        double added = 0;
        double invested = 0;
        double cost = sizing.upkeepPerUnit() * Math.max(0, size.total());
        for (int index = 0; index < sizing.tiers().size(); index++) {
            Sizing.Tier tier = sizing.tiers().get(index);
            Vintages.Key key = new Vintages.Key(item, place, null, index);
            String name = subject + ", tier " + (index + 1);
            double built = size.newByTier().get(index);
            if (built != 0) {
                double investment = tier.capexPerUnit() * built + onCurve(rules, name, tier.capexCurve(), built, unit);
                double payment = ledger.paymentPerYear(investment, tier.lifetime()) + tier.annuityPerUnit() * built;
                audit.vintages()
                        .add(
                                key,
                                new Vintages.Vintage(
                                        year.calendar(), tier.lifetime().lifeYears(), built, payment));
                ledger.bought(
                        new Purchase(item, place, null, built, investment, payment, tier.annuityPerUnit() * built));
                cost += ledger.singlePaymentPerYear(investment, tier.lifetime());
                invested += investment;
                added += built;
            }
            if (index == 0) {
                cost += kept * tier.capexPerUnit() * tier.lifetime().omShare();
            }
            double ofTier = audit.vintages().size(key, year);
            rules.atMost(name, "the size", ofTier, "the maximum", tier.max(), unit);
            standing += ofTier;
            cost += audit.vintages().payment(key, year);
        }
        rules.scaledTo(sizing.existing())
                .equal(subject, "the size", size.total(), "what exists and stands", standing, unit);
        rules.atLeast(subject, "the size", size.total(), "the minimum", sizing.min(), unit);
        rules.atMost(subject, "the size", size.total(), "the maximum", sizing.max(), unit);
        rules.atMost(subject, "the new size", added, "the build limit", year.span() * sizing.maxNewPerYear(), unit);
        ledger.add(item, place, null, invested, cost);
        ledger.add(
                CostItem.RETIREMENT,
                place,
                null,
                0,
                Math.max(0, size.retired()) * sizing.retirePerUnit().orElse(0));
    }

    private static double kept(
            Audit audit, String subject, Vintages.Key key, Sizing sizing, SystemPlan.Size size, String unit) {
        Rules rules = audit.rules().scaledTo(sizing.existing());
        double kept = sizing.existing() - size.retired();
        double most = sizing.retirePerUnit().isPresent() ? sizing.existing() : 0;
        rules.atMost(subject, "the retired size", size.retired(), "what may be retired", most, unit);
        rules.atMost(
                subject,
                "the existing size in use",
                kept,
                "what earlier retirements leave",
                audit.vintages().keep(key, sizing.existing(), kept),
                unit);
        return kept;
    }

    private static double onCurve(Rules rules, String subject, List<Sizing.Point> curve, double size, String unit) {
        if (curve.isEmpty() || size <= Rules.TOLERANCE) {
            return 0;
        }
        rules.atLeast(
                subject,
                "the new size",
                size,
                "the cost curve's first size",
                curve.get(0).size(),
                unit);
        rules.atMost(
                subject,
                "the new size",
                size,
                "the cost curve's last size",
                curve.get(curve.size() - 1).size(),
                unit);
        int upper = 1;
        while (upper < curve.size() - 1 && curve.get(upper).size() < size) {
            upper++;
        }
        Sizing.Point low = curve.get(upper - 1);
        Sizing.Point high = curve.get(upper);
        return low.capex() + (high.capex() - low.capex()) * (size - low.size()) / (high.size() - low.size());
    }
}
