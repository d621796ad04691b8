package org.hyplan.plan.verify;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hyplan.component.Asset;
import org.hyplan.component.Charge;
import org.hyplan.component.LedgerKey;
import org.hyplan.plan.cost.CostLine;
import org.hyplan.plan.cost.Emissions;
import org.hyplan.plan.cost.Place;
import org.hyplan.plan.cost.Purchase;
import org.hyplan.scenario.Lifetime;
import org.hyplan.scenario.Scenario;

/** Collects the costs and emissions of one year of a plan. */
final class Ledger {

    private final Scenario scenario;
    private final List<CostLine> lines = new ArrayList<>();
    private final List<Purchase> purchases = new ArrayList<>();
    private final List<Outlay> outlays = new ArrayList<>();
    private final Year year;
    private final Map<Charge.Emitter, Double> co2TByEmitter = new EnumMap<>(Charge.Emitter.class);
    private final Map<Place, Double> co2TByPlace = new HashMap<>();

    Ledger(Scenario scenario, Year year) {
        this.year = year;
        this.scenario = scenario;
    }

    double annuity(double lifeYears) {
        double rate = scenario.discountRate();
        // expm1 and log1p keep a rate near zero exact.
        return rate == 0 ? 1 / lifeYears : rate / -Math.expm1(-lifeYears * Math.log1p(rate));
    }

    /** Annuity and maintenance, in every year that the investment stands. */
    double paymentPerYear(double investment, Lifetime lifetime) {
        double annuity = paidAtOnce(lifetime) ? 0 : annuity(lifetime.lifeYears()) * year.annuityShare();
        return investment * (annuity + lifetime.omShare());
    }

    /** What an investment without a life adds to the yearly cost of the investment year in which it is made. */
    double singlePaymentPerYear(double investment, Lifetime lifetime) {
        return paidAtOnce(lifetime) ? investment * year.spread() : 0;
    }

    private boolean paidAtOnce(Lifetime lifetime) {
        return year.inRollout() && Double.isInfinite(lifetime.lifeYears());
    }

    void invested(Asset asset, int tier, double capex, Lifetime lifetime) {
        outlays.add(new Outlay(
                asset.key(),
                capex,
                lifetime.lifeYears(),
                asset.lifeYears(tier),
                paymentPerYear(capex, new Lifetime(lifetime.lifeYears(), 0)) + singlePaymentPerYear(capex, lifetime),
                paidAtOnce(lifetime) || year.annuityShare() < 1));
    }

    /** For the part of a yearly payment that repays an investment, as in a levelised cost. Returns that investment. */
    double repaid(LedgerKey key, double perYear, double lifeYears) {
        double capex = perYear / annuity(lifeYears);
        outlays.add(new Outlay(key, capex, lifeYears, lifeYears, perYear, false));
        return capex;
    }

    List<Outlay> outlays() {
        return outlays.stream().filter(outlay -> outlay.capex() != 0).toList();
    }

    void bought(Purchase purchase) {
        purchases.add(purchase);
    }

    /** @param money what the amount costs without its carbon */
    void book(Charge charge, double amount, double money) {
        co2TByEmitter.merge(charge.emitter(), amount * charge.co2T(), Double::sum);
        if (charge.co2T() != 0) {
            co2TByPlace.merge(charge.key().place(), amount * charge.co2T(), Double::sum);
        }
        add(charge.key(), charge.detail(), 0, money + amount * charge.pricedCo2T() * scenario.carbonPricePerT());
    }

    /** Joins the line before, if that is for the same thing. */
    void add(LedgerKey key, String detail, double investment, double costPerYear) {
        CostLine last = lines.isEmpty() ? null : lines.get(lines.size() - 1);
        if (last != null
                && new LedgerKey(last.item(), last.place(), last.mode()).equals(key)
                && last.detail().equals(detail)) {
            lines.set(
                    lines.size() - 1,
                    new CostLine(
                            key.item(),
                            key.place(),
                            key.mode(),
                            detail,
                            last.investment() + investment,
                            last.costPerYear() + costPerYear));
        } else {
            lines.add(new CostLine(key.item(), key.place(), key.mode(), detail, investment, costPerYear));
        }
    }

    List<CostLine> lines() {
        return lines.stream()
                .filter(line -> line.investment() != 0 || line.costPerYear() != 0)
                .toList();
    }

    Emissions emissions() {
        return new Emissions(
                co2T(Charge.Emitter.REFORMING),
                co2T(Charge.Emitter.BOUGHT_POWER),
                co2T(Charge.Emitter.DRIVING),
                co2T(Charge.Emitter.UNIT));
    }

    private double co2T(Charge.Emitter emitter) {
        return co2TByEmitter.getOrDefault(emitter, 0.0);
    }

    Map<Place, Double> co2ByPlace() {
        return co2TByPlace;
    }

    List<Purchase> purchases() {
        return purchases;
    }
}
