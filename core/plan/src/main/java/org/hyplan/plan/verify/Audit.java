package org.hyplan.plan.verify;

import org.hyplan.plan.Plan;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;

/** What the checks of one well-formed plan share. */
record Audit(Scenario scenario, Plan plan, Rules rules, Balances balances, Ledger ledger, StoreCheck stores) {
    Audit(Scenario scenario, Plan plan) {
        this(
                scenario,
                plan,
                new Rules(scenario.time().steps()),
                new Balances(scenario.time().steps()),
                new Ledger(scenario),
                new StoreCheck(plan));
    }

    int steps() {
        return scenario.time().steps();
    }

    Series zeros() {
        return Series.of(new double[steps()]);
    }

    double yearly(Series perDay) {
        double total = 0;
        for (int step = 0; step < steps(); step++) {
            total += scenario.time().days(step) * perDay.get(step);
        }
        return total;
    }
}
