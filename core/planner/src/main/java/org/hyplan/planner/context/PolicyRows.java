package org.hyplan.planner.context;

import java.util.List;
import java.util.function.IntFunction;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.LinearProgram;
import org.hyplan.planner.lp.Sum;
import org.hyplan.scenario.Carrier;

/** Adds the rows of a year's policies, so that they can be priced, and bent to explain an infeasible scenario. */
public record PolicyRows(YearContext model) {
    /** Amount ≤ limit × scale. */
    public void atMost(String policy, String subject, Linear amount, double limit, double scale, String unit) {
        if (limit < LinearProgram.UNLIMITED) {
            add(
                    policy,
                    subject,
                    amount,
                    model.whole()
                            .limits()
                            .allowed(named(policy, subject, limit, unit))
                            .times(scale),
                    scale,
                    unit);
        }
    }

    /** Amount ≥ limit × scale. Delivering less cannot meet a minimum, so the search for a shortfall leaves them out. */
    public void atLeast(String policy, String subject, Linear amount, double limit, double scale, String unit) {
        if (limit > 0 && !model.allowsShortfall()) {
            add(
                    policy,
                    subject,
                    model.whole()
                            .limits()
                            .demanded(named(policy, subject, limit, unit))
                            .times(scale),
                    amount,
                    scale,
                    unit);
        }
    }

    /** The year's mean rate ≥ share × size. */
    public void utilise(String id, List<Rate> rates, Carrier carrier, double share, Linear size) {
        if (share > 0) {
            Timeline timeline = model.timeline();
            double amountPerRate = model.scenario().time().totalDays() * carrier.amountPerDay();
            IntFunction<Linear> unused = moment -> {
                Sum sum = new Sum();
                rates.forEach(rate -> sum.add(rate.at(moment), -carrier.amountPerDay()));
                return sum;
            };
            Linear lessAmount = rates.get(0).isSteady()
                    ? unused.apply(0).times(model.scenario().time().totalDays())
                    : timeline.yearlyAtLeast(
                            "use." + id, unused, timeline.days().penalties().of(carrier));
            add(
                    "min_utilisation",
                    id,
                    Sum.of(lessAmount).add(size, share * amountPerRate),
                    new Sum(),
                    1,
                    carrier.amountUnit() + " a year");
        }
    }

    private Limits.Limit named(String policy, String subject, double limit, String unit) {
        return new Limits.Limit(
                subject.isEmpty() ? "policy" : subject,
                "the " + policy.replace('_', ' ') + model.suffix(),
                limit,
                unit);
    }

    private void add(String policy, String subject, Linear low, Linear high, double scale, String unit) {
        model.margins()
                .rule(
                        policy,
                        subject,
                        new int[] {model.program().atMost(policy + "." + subject, low, high)},
                        scale,
                        unit);
    }
}
