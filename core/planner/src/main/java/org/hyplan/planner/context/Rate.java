package org.hyplan.planner.context;

import java.util.List;
import org.hyplan.planner.lp.Variable;
import org.hyplan.scenario.Series;

/** A rate through the year: a variable for each moment, or a single one for all. */
public record Rate(List<Variable> values) {
    public boolean isSteady() {
        return values.size() == 1;
    }

    public Variable at(int moment) {
        return values.get(isSteady() ? 0 : moment);
    }

    public Series read(PlanDraft draft) {
        Series series = draft.series(values, 1);
        return series.max() == 0 ? Series.of(0) : series;
    }
}
