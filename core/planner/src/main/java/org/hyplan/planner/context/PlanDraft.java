package org.hyplan.planner.context;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hyplan.component.LedgerKey;
import org.hyplan.component.Name;
import org.hyplan.component.Schedule;
import org.hyplan.planner.lp.Linear;
import org.hyplan.planner.lp.Solution;
import org.hyplan.scenario.Series;

/** Collects one year's schedule from the formulations of an exact model. */
public final class PlanDraft {
    /** Rates and levels below this are a solver's rounding. */
    public static final double NOISE = 1e-9;

    /** What a solver's tolerance lets through must not bring in a fixed charge. */
    public static final double SLIVER_T_PER_DAY = 5e-7;

    public final Schedule schedule = new Schedule();

    /** The sizes that flows need, by asset, so that a solution cut short pays for nothing idle. */
    public final Map<LedgerKey, Double> needs = new HashMap<>();

    private final Solution solution;

    PlanDraft(Solution solution) {
        this.solution = solution;
    }

    public double value(Linear expression) {
        double value = expression.valueIn(solution);
        return Math.abs(value) < NOISE ? 0 : value;
    }

    /** For a quantity that cannot be negative. */
    public double amount(Linear expression) {
        return Math.max(0, value(expression));
    }

    public Series series(List<? extends Linear> perStep, double factor) {
        return Series.of(perStep.size(), step -> factor * amount(perStep.get(step)));
    }

    public void put(Name name, Series values) {
        schedule.series().put(name, values);
    }
}
