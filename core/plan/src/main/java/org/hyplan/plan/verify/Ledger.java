package org.hyplan.plan.verify;

import java.util.ArrayList;
import java.util.List;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.CostLine;
import org.hyplan.plan.cost.Emissions;
import org.hyplan.plan.cost.Place;
import org.hyplan.scenario.Lifetime;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Technology;
import org.jspecify.annotations.Nullable;

/** Collects the costs and emissions of a plan. */
final class Ledger {
    static final double KG_PER_T = 1000;

    private final Scenario scenario;
    private final List<CostLine> lines = new ArrayList<>();
    private double reformingCo2T;
    private double powerCo2T;
    private double drivingCo2T;

    Ledger(Scenario scenario) {
        this.scenario = scenario;
    }

    double annuity(double lifeYears) {
        double rate = scenario.discountRate();
        // expm1 and log1p keep a rate near zero exact.
        return rate == 0 ? 1 / lifeYears : rate / -Math.expm1(-lifeYears * Math.log1p(rate));
    }

    /** New capacity pays annuity and maintenance; what exists pays maintenance on what it would cost new. */
    double assetCostPerYear(double investment, double existingValue, Lifetime lifetime) {
        return investment * annuity(lifetime.lifeYears()) + (investment + existingValue) * lifetime.omShare();
    }

    void asset(
            CostItem item,
            Place place,
            @Nullable String mode,
            double investment,
            double existingValue,
            Lifetime lifetime) {
        add(item, place, mode, investment, assetCostPerYear(investment, existingValue, lifetime));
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
        return new Emissions(reformingCo2T, powerCo2T, drivingCo2T);
    }
}
