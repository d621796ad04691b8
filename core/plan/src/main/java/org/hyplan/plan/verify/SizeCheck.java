package org.hyplan.plan.verify;

import java.util.List;
import org.hyplan.component.Asset;
import org.hyplan.component.LedgerKey;
import org.hyplan.component.Schedule;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.Purchase;
import org.hyplan.scenario.Build;
import org.hyplan.scenario.Sizing;

/** An asset is as large as what exists, less what is retired, plus the vintages in service, and pays for all of these. */
final class SizeCheck {
    private final Audit audit;
    private final Asset asset;
    private final LedgerKey key;
    private final Sizing sizing;
    private final Schedule.Size size;
    private final Rules rules;
    private final String subject;
    private final String unit;

    private SizeCheck(Audit audit, Asset asset) {
        this.audit = audit;
        this.asset = asset;
        key = asset.key();
        sizing = asset.sizing();
        size = audit.schedule().size(asset);
        rules = audit.rules();
        subject = asset.label().owner() + ", " + asset.label().what();
        unit = asset.label().unit();
    }

    static void run(Audit audit, Asset asset) {
        new SizeCheck(audit, asset).run();
    }

    private void run() {
        Ledger ledger = audit.ledger();
        double kept = kept();
        size.built().forEach(this::build);
        List<Vintages.Vintage> serving = audit.vintages().inService(key, audit.year());
        double total = kept + audit.vintages().size(key, audit.year());
        audit.inService().put(key, total);
        limit(serving, total);
        ledger.add(
                key,
                "",
                0,
                sizing.upkeepPerUnit() * Math.max(0, total)
                        + kept * asset.upkeepOfExisting()
                        + serving.stream()
                                .mapToDouble(Vintages.Vintage::payment)
                                .sum());
        ledger.add(
                key.withItem(CostItem.RETIREMENT),
                "",
                0,
                Math.max(0, size.retired()) * sizing.retirePerUnit().orElse(0));
        asset.chargesPerSize()
                .forEach(charge ->
                        ledger.book(charge, total, total * charge.money().get(0)));
    }

    private void build(Schedule.Addition addition) {
        Ledger ledger = audit.ledger();
        Sizing.Tier tier = sizing.tiers().get(addition.tier());
        double added = addition.size();
        double given = tier.annuityPerUnit() * added;
        double investment = 0;
        double payment = given;
        double atOnce = 0;
        double onCurve = addition.paysCurve() ? onCurve(tier.capexCurve(), added) : 0;
        for (Asset.Part part : asset.parts(addition.tier())) {
            double capex = part.capexPerUnit() * added + onCurve;
            onCurve = 0;
            investment += capex;
            ledger.invested(asset, addition.tier(), capex, part.lifetime());
            payment += ledger.paymentPerYear(capex, part.lifetime());
            atOnce += ledger.singlePaymentPerYear(capex, part.lifetime());
        }
        if (asset.capitalShare().isPresent()) {
            investment += ledger.repaid(
                    key,
                    asset.capitalShare().getAsDouble() * given,
                    tier.lifetime().lifeYears());
            given = 0;
        }
        rules.scaledTo(sizing.existing())
                .atLeast(subject, "the size", sizing.existing() + added, "the existing size", sizing.existing(), unit);
        // A size may lie below what exists by the tolerance, but no price may turn that into money.
        if (Math.min(investment, payment) < -1) {
            rules.fail(subject, "the investment is negative");
        }
        if (asset.unitSize() > 0) {
            rules.equal(
                    subject,
                    "the new size",
                    added,
                    "that of whole units",
                    asset.unitSize() * Math.rint(added / asset.unitSize()),
                    unit);
        }
        audit.vintages()
                .add(
                        key,
                        new Vintages.Vintage(
                                addition.tier(),
                                audit.year().calendar(),
                                asset.lifeYears(addition.tier()),
                                added,
                                payment));
        ledger.bought(new Purchase(
                key.item(), key.place(), key.mode(), added * key.statedPerUnit(), investment, payment, given));
        ledger.add(key, "", investment, atOnce);
        audit.policy().newSolar(key.item() == CostItem.SOLAR ? added : 0);
    }

    private void limit(List<Vintages.Vintage> serving, double total) {
        // A site need not use all of its vintages, or of a free buffer. A unit must, as its least load follows its
        // size.
        if (!asset.inSystem() && (audit.year().inRollout() || sizing.tiers().isEmpty())) {
            rules.atMost(subject, "the size", size.total(), "what exists and is in service", total, unit);
        } else {
            rules.scaledTo(sizing.existing())
                    .equal(subject, "the size", size.total(), "what exists and is in service", total, unit);
        }
        for (int index = 0; index < sizing.tiers().size(); index++) {
            int tier = index;
            rules.atMost(
                    subject + ", tier " + (tier + 1),
                    "the size",
                    serving.stream()
                            .filter(vintage -> vintage.tier() == tier)
                            .mapToDouble(Vintages.Vintage::size)
                            .sum(),
                    "the maximum",
                    sizing.tiers().get(tier).max(),
                    unit);
        }
        rules.atLeast(subject, "the size", total, "the minimum", sizing.min(), unit);
        rules.atMost(subject, "the size", total, "the maximum", sizing.max(), unit);
        rules.atMost(
                subject,
                "the new size",
                size.built().stream().mapToDouble(Schedule.Addition::size).sum(),
                "the build limit",
                audit.year().span() * sizing.maxNewPerYear(),
                unit);
        rules.obeys(
                subject,
                asset.rule(),
                asset.rule() == Build.REQUIRED
                        ? !serving.isEmpty()
                        : !size.built().isEmpty());
        if (size.usesNew() && serving.isEmpty()) {
            rules.fail(subject, "a new one is said to be in service, but no investment is");
        }
        Asset.Follows follows = asset.follows();
        if (follows != null) {
            double leaderExisting =
                    audit.components().asset(follows.leader()).sizing().existing();
            rules.equal(
                    subject,
                    "the new size",
                    size.total() - sizing.existing(),
                    "its share of the new farm",
                    follows.ratio() * (audit.size(follows.leader()) - leaderExisting),
                    unit);
            // All of a farm that is in service sells its output, whatever size the year's plan states.
            rules.atLeast(
                    subject,
                    "the new size in service",
                    total - sizing.existing(),
                    "its share of the new farm in service",
                    follows.ratio() * audit.vintages().size(follows.leader(), audit.year()),
                    unit);
        }
    }

    private double kept() {
        Rules scaled = rules.scaledTo(sizing.existing());
        double kept = sizing.existing() - size.retired();
        scaled.atMost(
                subject,
                "the retired size",
                size.retired(),
                "what may be retired",
                sizing.retirePerUnit().isPresent() ? sizing.existing() : 0,
                unit);
        scaled.atMost(
                subject,
                "the existing size in use",
                kept,
                "what earlier retirements leave",
                audit.vintages().keep(key, sizing.existing(), kept),
                unit);
        return kept;
    }

    private double onCurve(List<Sizing.Point> curve, double added) {
        if (curve.isEmpty()) {
            return 0;
        }
        rules.atLeast(
                subject, "the new size", added, "the minimum", curve.get(0).size(), unit);
        rules.atMost(
                subject,
                "the new size",
                added,
                "the maximum",
                curve.get(curve.size() - 1).size(),
                unit);
        int upper = 1;
        while (upper < curve.size() - 1 && curve.get(upper).size() < added) {
            upper++;
        }
        Sizing.Point low = curve.get(upper - 1);
        Sizing.Point high = curve.get(upper);
        return high.capex() == low.capex()
                ? low.capex()
                : low.capex() + (high.capex() - low.capex()) * (added - low.size()) / (high.size() - low.size());
    }
}
