package org.hyplan.plan.verify;

import java.util.ArrayList;
import java.util.List;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.CostLine;
import org.hyplan.plan.cost.Emissions;
import org.hyplan.plan.cost.Place;
import org.hyplan.plan.cost.Purchase;
import org.hyplan.scenario.Lifetime;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Technology;
import org.jspecify.annotations.Nullable;

/** Collects the costs and emissions of one year of a plan. */
final class Ledger {
    static final double KG_PER_T = 1000;

    private final Scenario scenario;
    private final List<CostLine> lines = new ArrayList<>();
    private final List<Purchase> purchases = new ArrayList<>();
    private final Year year;
    private double systemCo2T;
    private double reformingCo2T;
    private double powerCo2T;
    private double drivingCo2T;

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

    void bought(Purchase purchase) {
        purchases.add(purchase);
    }

    void running(Place place, String detail, double costPerYear) {
        if (costPerYear != 0) {
            lines.add(new CostLine(CostItem.RUNNING, place, null, detail, 0, costPerYear));
        }
    }

    void systemCarbon(Place place, double co2TPerYear) {
        systemCo2T += co2TPerYear;
        add(CostItem.CARBON, place, null, 0, co2TPerYear * scenario.carbonPricePerT());
    }

    void boughtPower(CostItem item, Place place, @Nullable String mode, double mwhPerYear) {
        Technology.Grid grid = scenario.technology().grid();
        double co2T = mwhPerYear * grid.co2TPerMwh();
        powerCo2T += co2T;
        add(item, place, mode, 0, mwhPerYear * grid.buyPerMwh() + co2T * scenario.carbonPricePerT());
    }

    void reformingCarbon(Place place, double co2TPerYear) {
        reformingCo2T += co2TPerYear;
        add(CostItem.REFORMING_CARBON, place, null, 0, co2TPerYear * scenario.carbonPricePerT());
    }

    void driven(double kmPerYear) {
        drivingCo2T += kmPerYear * scenario.technology().driving().co2KgPerKm() / KG_PER_T;
    }

    void add(CostItem item, Place place, @Nullable String mode, double investment, double costPerYear) {
        if (investment != 0 || costPerYear != 0) {
            lines.add(new CostLine(item, place, mode, investment, costPerYear));
        }
    }

    List<CostLine> lines() {
        return lines;
    }

    Emissions emissions() {
        return new Emissions(reformingCo2T, powerCo2T, drivingCo2T, systemCo2T);
    }

    List<Purchase> purchases() {
        return purchases;
    }
}
