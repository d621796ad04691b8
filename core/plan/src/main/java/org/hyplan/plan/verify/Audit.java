package org.hyplan.plan.verify;

import java.util.function.IntToDoubleFunction;
import org.hyplan.plan.Plan;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.Station;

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

    /** Ten times the scenario's peak demand, in MW or t/day: the largest term that widens a balance's tolerance. */
    double largestRate() {
        double mwPerTPerDay = 2;
        return 10
                * (mwPerTPerDay
                                * scenario.stations().stream()
                                        .mapToDouble(Station::peakTPerDay)
                                        .sum()
                        + scenario.system().demands().stream()
                                .mapToDouble(demand ->
                                        demand.rate().max() * (demand.carrier().isPower() ? 1 : mwPerTPerDay))
                                .sum());
    }

    int steps() {
        return scenario.time().steps();
    }

    Series zeros() {
        return Series.of(new double[steps()]);
    }

    /** A rate may lie below 0 by the tolerance, but earns nothing by that, even at a prohibitive price. */
    double yearly(Series perDay) {
        return yearly(perDay, step -> 1);
    }

    double yearly(Series perDay, IntToDoubleFunction price) {
        double total = 0;
        for (int step = 0; step < steps(); step++) {
            total += scenario.time().days(step) * (Math.max(0, perDay.at(step)) * price.applyAsDouble(step));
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
