package org.hyplan.plan.verify;

import org.hyplan.component.LedgerKey;
import org.hyplan.component.Store;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.Series;

/** A store's level follows its charge and discharge around the year, within its sizes. */
final class StoreCheck {
    private StoreCheck() {}

    static void run(Audit audit, Store store, double capacity) {
        String subject = Audit.subject(store.name());
        Carrier carrier = store.bus().measure();
        Series level = audit.series(store.name());
        Series swing = audit.used(store.swings());
        Rules rules = audit.rules().scaledTo(level.max());
        rules.alwaysAtMost(
                subject,
                store.swings().isEmpty() ? "the level" : "the level with the step's swing",
                step -> level.at(step) + swing.get(step),
                "the size",
                step -> capacity,
                carrier.amountUnit());
        rules.alwaysAtMost(
                subject,
                "the minimum level",
                step -> store.minLevelShare() * capacity,
                "the level",
                level::at,
                carrier.amountUnit());
        if (store.name().inSystem()) {
            access(audit, subject, store, level);
        } else {
            // At a site nothing is lost on the way in or out, so the levels tell the flows.
            audit.balances()
                    .add(
                            store.bus(),
                            -1,
                            Series.of(
                                    audit.steps(),
                                    step -> (level.at(step) - kept(audit, store, step) * audit.before(level, step))
                                            / audit.scenario().time().durationDays(step)));
        }
    }

    private static void access(Audit audit, String subject, Store store, Series level) {
        Store.Access access = store.access();
        Carrier carrier = store.bus().measure();
        Series charge = audit.series(store.charge());
        Series discharge = audit.series(store.discharge());
        LedgerKey rate = access.rate();
        if (rate != null) {
            double most = audit.size(rate);
            audit.rules().alwaysAtMost(subject, "the charge", charge::at, "the rate", step -> most, carrier.rateUnit());
            audit.rules()
                    .alwaysAtMost(
                            subject, "the discharge", discharge::at, "the rate", step -> most, carrier.rateUnit());
        }
        double[] expected = new double[audit.steps()];
        double entered = 0;
        double left = 0;
        for (int step = 0; step < expected.length; step++) {
            double perRate = audit.scenario().time().durationDays(step) * carrier.amountPerDay();
            double before = audit.before(level, step);
            double in = perRate * access.efficiencyIn() * charge.at(step);
            double out =
                    perRate * discharge.at(step) / access.efficiencyOut() + before * (1 - kept(audit, store, step));
            expected[step] = before + in - out;
            entered += in;
            left += out;
        }
        Rules rules = audit.rules()
                .scaledTo(level.max())
                .scaledAtMostTo(audit.largestRate()
                        * carrier.amountPerDay()
                        * audit.scenario().time().totalDays());
        rules.alwaysEqual(
                subject, "the level", level::at, "what its flows leave", step -> expected[step], carrier.amountUnit());
        // A millionth of the level in each of 8,760 steps would add up to a percent of it.
        rules.equal(
                subject, "over the cycle, the inflow", entered, "the outflow and losses", left, carrier.amountUnit());
        audit.balances().add(store.bus(), -1, charge);
        audit.balances().add(store.bus(), 1, discharge);
        access.auxiliaries().forEach(use -> audit.balances().add(use.bus(), use.perRate(), charge));
        audit.charge(access.onCharge(), charge, carrier);
        audit.charge(access.onDischarge(), discharge, carrier);
        if (access.efficiencyIn() * access.efficiencyOut() < 1
                || !access.auxiliaries().isEmpty()) {
            audit.doubtBothWays(subject, "charges and discharges", charge, discharge);
        }
    }

    private static double kept(Audit audit, Store store, int step) {
        return Math.pow(1 - store.lossPerDay(), audit.scenario().time().durationDays(step));
    }
}
