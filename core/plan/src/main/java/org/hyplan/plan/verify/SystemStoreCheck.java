package org.hyplan.plan.verify;

import java.util.List;
import java.util.Objects;
import org.hyplan.plan.SystemPlan;
import org.hyplan.plan.cost.CostItem;
import org.hyplan.plan.cost.Place;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.EnergySystem;
import org.hyplan.scenario.Sizing;

/** The level of a store of the energy system follows its charge and discharge around the year, within its sizes. */
final class SystemStoreCheck {
    private SystemStoreCheck() {}

    static void run(Audit audit) {
        List<EnergySystem.Store> stores = audit.scenario().system().stores();
        for (int i = 0; i < stores.size(); i++) {
            store(audit, stores.get(i), audit.plan().system().stores().get(i));
        }
    }

    private static void store(Audit audit, EnergySystem.Store store, SystemPlan.StoreRun run) {
        String subject = "Store " + store.id();
        Carrier carrier = store.carrier();
        Place place = Place.OfAsset.of(store);
        double room = run.room().total();
        SizeCheck.run(
                audit, subject + ", room", CostItem.STORE_ROOM, place, store.room(), run.room(), carrier.amountUnit());
        Sizing rateSizing = store.rate();
        if (rateSizing != null) {
            SystemPlan.Size rate = Objects.requireNonNull(run.rate());
            String unit = carrier.rateUnit();
            SizeCheck.run(audit, subject + ", rate", CostItem.CAPACITY, place, rateSizing, rate, unit);
            audit.rules().alwaysAtMost(subject, "the charge", run.charge()::at, "the rate", step -> rate.total(), unit);
            audit.rules()
                    .alwaysAtMost(
                            subject, "the discharge", run.discharge()::at, "the rate", step -> rate.total(), unit);
        }
        Rules rules = audit.rules().scaledTo(run.level().max());
        rules.alwaysAtMost(subject, "the level", run.level()::at, "the room", step -> room, carrier.amountUnit());
        rules.alwaysAtMost(
                subject,
                "the minimum level",
                step -> store.minLevelShare() * room,
                "the level",
                run.level()::at,
                carrier.amountUnit());
        continuity(
                audit,
                rules.scaledAtMostTo(audit.largestRate()
                        * carrier.amountPerDay()
                        * audit.scenario().time().totalDays()),
                subject,
                store,
                run);

        audit.nodes().add(store.node(), carrier, -1, run.charge());
        audit.nodes().add(store.node(), carrier, 1, run.discharge());
        store.auxiliaries().forEach(use -> audit.nodes().add(use.node(), use.carrier(), use.perRate(), run.charge()));
        audit.ledger()
                .running(
                        place, "charge", audit.yearly(run.charge()) * carrier.amountPerDay() * store.costPerAmountIn());
        audit.ledger()
                .running(
                        place,
                        "discharge",
                        audit.yearly(run.discharge()) * carrier.amountPerDay() * store.costPerAmountOut());
        if (!carrier.isPower()) {
            audit.policy().storage(room);
        }
    }

    private static void continuity(
            Audit audit, Rules rules, String subject, EnergySystem.Store store, SystemPlan.StoreRun run) {
        double[] expected = new double[audit.steps()];
        double entered = 0;
        double left = 0;
        for (int step = 0; step < expected.length; step++) {
            double days = audit.scenario().time().durationDays(step);
            double perRate = days * store.carrier().amountPerDay();
            double before = audit.before(run.level(), step);
            double in = perRate * store.efficiencyIn() * run.charge().at(step);
            double out = perRate * run.discharge().at(step) / store.efficiencyOut()
                    + before * (1 - Math.pow(1 - store.lossPerDay(), days));
            expected[step] = before + in - out;
            entered += in;
            left += out;
        }
        String unit = store.carrier().amountUnit();
        rules.alwaysEqual(subject, "the level", run.level()::at, "what its flows leave", step -> expected[step], unit);
        // A millionth of the level in each of 8,760 steps would add up to a percent of it.
        rules.equal(subject, "over the cycle, the inflow", entered, "the outflow and losses", left, unit);
    }
}
