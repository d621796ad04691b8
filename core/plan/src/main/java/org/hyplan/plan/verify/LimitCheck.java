package org.hyplan.plan.verify;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hyplan.component.HourlyLimit;
import org.hyplan.component.LedgerKey;
import org.hyplan.component.LocalLimit;
import org.hyplan.scenario.Series;

/** The limits that several converters share. */
final class LimitCheck {
    private LimitCheck() {}

    static void run(Audit audit, HourlyLimit limit) {
        Map<LedgerKey, Double> sizes = new HashMap<>();
        limit.ceilings().forEach(terms -> terms.forEach(term -> sizes.put(term.asset(), audit.size(term.asset()))));
        audit.rules()
                .alwaysAtMost(
                        Audit.subject(limit.name()),
                        "the use",
                        audit.used(limit.uses())::get,
                        "what its hours allow",
                        step -> allowed(limit, sizes, step),
                        "t/day");
    }

    static void run(Audit audit, LocalLimit limit) {
        Series made = audit.used(limit.uses());
        audit.rules()
                .scaledTo(made.max())
                .alwaysAtMost(
                        "Node " + limit.node(),
                        "the on-site production",
                        made::at,
                        "its demand",
                        limit.demandTPerDay()::at,
                        "t/day");
    }

    private static double allowed(HourlyLimit limit, Map<LedgerKey, Double> sizes, int step) {
        double[] lowest = new double[limit.hours(step)];
        Arrays.fill(lowest, Double.POSITIVE_INFINITY);
        for (List<HourlyLimit.Term> terms : limit.ceilings()) {
            double[] ceiling = new double[lowest.length];
            for (HourlyLimit.Term term : terms) {
                double size = sizes.getOrDefault(term.asset(), 0.0);
                Arrays.setAll(ceiling, hour -> ceiling[hour] + size * term.perSize(step, hour));
            }
            Arrays.setAll(lowest, hour -> Math.min(lowest[hour], ceiling[hour]));
        }
        return Arrays.stream(lowest).average().orElse(0);
    }
}
