package org.hyplan.plan.verify;

import org.hyplan.plan.Plan;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;

/** What the checks of one year of a well-formed plan share. */
record Audit(
        Scenario scenario,
        Plan plan,
        Year year,
        Vintages vintages,
        Rules rules,
        Balances balances,
        NodeBalances nodes,
        Ledger ledger,
        Capital capital,
        StoreCheck stores,
        PolicyCheck policy) {
    static Audit of(Scenario scenario, Plan plan, Year year, Vintages vintages) {
        int steps = scenario.time().steps();
        Rules rules = new Rules(steps);
        Ledger ledger = new Ledger(scenario, year);
        return new Audit(
                scenario,
                plan,
                year,
                vintages,
                rules,
                new Balances(steps),
                new NodeBalances(steps),
                ledger,
                new Capital(plan, year, vintages, ledger, rules),
                new StoreCheck(plan),
                new PolicyCheck());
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
            total += scenario.time().days(step) * perDay.at(step);
        }
        return total;
    }

    double mean(Series rate) {
        return yearly(rate) / scenario.time().totalDays();
    }

    /** The value in the step before; the first follows the last. */
    double before(Series values, int step) {
        return values.at(step == 0 ? steps() - 1 : step - 1);
    }
}
