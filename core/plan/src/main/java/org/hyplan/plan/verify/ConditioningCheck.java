package org.hyplan.plan.verify;

import static org.hyplan.plan.verify.Ledger.KG_PER_T;

import java.util.List;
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
        Place place = new Place.AtSite(plant);
        Vintages.Key key = new Vintages.Key(CostItem.CONDITIONER, place, mode.name());
        double capexPerTPerDay = figures.capexPerKgPerDay() * KG_PER_T;
        Capital capital = audit.capital();

        List<Double> builds = capital.builds(key, unit.built(), size - existing);
        capital.charge(
                key,
                builds,
                added ->
                        List.of(new Capital.Part(figures.capexIfBuilt() + capexPerTPerDay * added, figures.lifetime())),
                capexPerTPerDay * existing * figures.lifetime().omShare());
        capital.obeys(subject, key, outlet.conditioning(), unit.built(), builds);
        for (double added : builds) {
            rules.atLeast(subject, "the new size", added, "the minimum", figures.minTPerDay(), "t/day");
            rules.atMost(subject, "the new size", added, "the maximum", figures.maxTPerDay(), "t/day");
        }
        if (audit.year().inRollout()) {
            capital.fits(subject, key, size, existing, "t/day");
        } else if (!unit.built()) {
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

        audit.ledger()
                .boughtPower(
                        CostItem.CONDITIONER_POWER,
                        place,
                        mode.name(),
                        audit.yearly(unit.feedTPerDay()) * figures.kwhPerKg());
    }
}
