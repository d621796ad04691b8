package org.hyplan.plan.verify;

import static org.hyplan.plan.verify.Ledger.KG_PER_T;

import org.hyplan.plan.Plan;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.Place;
import org.hyplan.scenario.Mode;
import org.hyplan.scenario.Plant;
import org.hyplan.scenario.Series;

/** Feed ≤ size, a new unit is absent or within its range, and only its own plant fills a plant's store. */
final class ConditioningCheck {
    private ConditioningCheck() {}

    static void run(Audit audit) {
        for (Plant plant : audit.scenario().plants()) {
            for (Mode mode : audit.scenario().modes()) {
                outlet(audit, plant.id(), mode, plant.outlet(mode));
            }
        }
    }

    private static void outlet(Audit audit, String plant, Mode mode, Plant.Outlet outlet) {
        double existing = outlet.existingConditioningTPerDay();
        Plan.Conditioner unit = audit.plan().conditioners().stream()
                .filter(listed -> listed.plant().equals(plant) && listed.mode().equals(mode.name()))
                .findFirst()
                .orElseGet(() -> new Plan.Conditioner(plant, mode.name(), false, existing, audit.zeros()));
        Mode.Conditioning figures = mode.conditioning();
        Rules rules = audit.rules();
        String subject = "Conditioner for " + mode.name() + " at " + plant;
        double size = unit.sizeTPerDay();
        double added = size - existing;

        rules.obeys(subject, outlet.conditioning(), unit.built());
        if (unit.built()) {
            rules.atLeast(subject, "the new size", added, "the minimum", figures.minTPerDay(), "t/day");
            rules.atMost(subject, "the new size", added, "the maximum", figures.maxTPerDay(), "t/day");
        } else {
            rules.equal(subject, "none is built, yet the size", size, "the existing size", existing, "t/day");
        }
        rules.alwaysAtMost(subject, "the feed", unit.feedTPerDay()::get, "the size", step -> size, "t/day");

        Series conditioned = Series.of(audit.steps(), step -> unit.feedTPerDay().get(step) * (1 - figures.loss()));
        audit.balances().supply(plant, mode.name(), conditioned::get);
        Series stored = audit.stores().paid(audit, plant, mode, outlet.existingStorageT(), outlet.maxStorageT());
        rules.alwaysAtMost(
                "Store for " + mode.name() + " at " + plant,
                "the net inflow",
                stored::get,
                "the plant's own supply",
                conditioned::get,
                "t/day");

        Place place = new Place.AtSite(plant);
        double capexPerTPerDay = figures.capexPerKgPerDay() * KG_PER_T;
        audit.ledger()
                .asset(
                        CostItem.CONDITIONER,
                        place,
                        mode.name(),
                        (unit.built() ? figures.capexIfBuilt() : 0) + capexPerTPerDay * added,
                        capexPerTPerDay * existing,
                        figures.lifetime());
        audit.ledger()
                .boughtPower(
                        CostItem.CONDITIONER_POWER,
                        place,
                        mode.name(),
                        audit.yearly(unit.feedTPerDay()) * figures.kwhPerKg());
    }
}
