package org.hyplan.plan.verify;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hyplan.component.Charge;
import org.hyplan.component.Components;
import org.hyplan.component.Demand;
import org.hyplan.component.LedgerKey;
import org.hyplan.component.Name;
import org.hyplan.component.Schedule;
import org.hyplan.component.Use;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.Scenario;
import org.hyplan.scenario.Series;

/** What the checks of one year of a well-formed plan share. */
record Audit(
        Components components,
        Schedule schedule,
        Year year,
        Vintages vintages,
        Rules rules,
        Balances balances,
        Ledger ledger,
        PolicyCheck policy,
        Map<LedgerKey, Double> inService,
        Set<Name> checkedSeries,
        List<String> doubts,
        Map<Integer, Pressures.Duty> duties,
        Map<String, Pressures.Duty> linkDuties) {

    Audit(Components components, Schedule schedule, Year year, Vintages vintages) {
        this(
                components,
                schedule,
                year,
                vintages,
                new Rules(components.scenario().time().steps()),
                new Balances(components.scenario().time().steps()),
                new Ledger(components.scenario(), year),
                new PolicyCheck(),
                new LinkedHashMap<>(),
                new HashSet<>(),
                new ArrayList<>(),
                new LinkedHashMap<>(),
                new LinkedHashMap<>());
    }

    Scenario scenario() {
        return components.scenario();
    }

    /** The size that the year uses. */
    double size(LedgerKey asset) {
        return schedule.size(components.asset(asset)).total();
    }

    Series series(Name name) {
        checkedSeries.add(name);
        return schedule.get(name);
    }

    /** What no check asked for would cost nothing. */
    void refuseUnchecked() {
        schedule.sizes().forEach((key, size) -> {
            if (!inService.containsKey(key)
                    && (size.total() > 0 || !size.built().isEmpty())) {
                rules.fail("Investment in " + key, "the scenario has no such asset");
            }
        });
        schedule.series().forEach((name, values) -> {
            if (!checkedSeries.contains(name) && values.max() > 0) {
                rules.fail(subject(name), "the scenario has no such flow");
            }
        });
    }

    /** Such as "Feed for pipeline at works", or "Unit wind@coast". */
    static String subject(Name name) {
        String kind = name.kind().equals(Name.LEVEL)
                ? "Store"
                : name.kind().equals(Name.RUN)
                        ? "Unit"
                        : capitalised(name.kind().replace('_', ' '));
        return kind
                + (name.mode().isEmpty() ? "" : " for " + name.mode())
                + (name.inSystem() ? " " : " at ")
                + name.owner();
    }

    static String capitalised(String words) {
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    /** Ten times the scenario's peak demand, in MW or t/day: the largest term that widens a balance's tolerance. */
    double largestRate() {
        double mwPerTPerDay = 2;
        return 10
                * components.of(Demand.class).stream()
                        .mapToDouble(demand -> demand.rate().max()
                                * (demand.supplies().stream()
                                                .anyMatch(supply ->
                                                        supply.bus().measure().isPower())
                                        ? 1
                                        : mwPerTPerDay))
                        .sum();
    }

    int steps() {
        return scenario().time().steps();
    }

    /** Books a rate's charges, in the units of its carrier. */
    void charge(List<Charge> charges, Series rate, Carrier measure) {
        double amount = measure.amountPerDay() * yearly(rate, step -> 1);
        for (Charge charge : charges) {
            ledger.book(
                    charge,
                    amount,
                    charge.money().size() == 1
                            ? amount * charge.money().get(0)
                            : measure.amountPerDay() * yearly(rate, charge.money()::at));
            policy.clean(amount * charge.cleanT());
        }
    }

    double mean(Series rate) {
        return yearly(rate, step -> 1) / scenario().time().totalDays();
    }

    /** The value in the step before; the first follows the last. */
    double before(Series values, int step) {
        return values.at(step == 0 ? steps() - 1 : step - 1);
    }

    /** The sum of what converters take up in each step. */
    Series used(List<Use> uses) {
        return Series.of(
                steps(),
                step -> uses.stream()
                        .mapToDouble(use -> use.perRate().at(step)
                                * schedule.get(use.converter()).at(step))
                        .sum());
    }

    /** Notes the hours in which two opposite flows run at once, and so only waste energy. */
    void doubtBothWays(String subject, String what, Series one, Series other) {
        double noise = 1e-4 * (1 + Math.max(one.max(), other.max()));
        double days = IntStream.range(0, steps())
                .filter(step -> Math.min(one.at(step), other.at(step)) > noise)
                .mapToDouble(scenario().time()::days)
                .sum();
        if (days > 0) {
            doubts.add(String.format(
                    Locale.ROOT,
                    "%s %s at once in %,.0f hours of the year. It wastes energy where that pays, as at a negative price. A real one may be unable to, and the plan would then cost more.",
                    subject,
                    what,
                    24 * days));
        }
    }

    /** A rate may lie below 0 by the tolerance, but earns nothing by that, even at a prohibitive price. */
    private double yearly(Series perDay, IntToDoubleFunction price) {
        double total = 0;
        for (int step = 0; step < steps(); step++) {
            total += scenario().time().days(step) * (Math.max(0, perDay.at(step)) * price.applyAsDouble(step));
        }
        return total;
    }
}
