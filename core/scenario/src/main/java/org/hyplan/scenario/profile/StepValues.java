package org.hyplan.scenario.profile;

import java.util.List;
import org.hyplan.scenario.Series;
import org.hyplan.scenario.TimeGrid;
import org.hyplan.scenario.document.Findings;
import org.hyplan.scenario.document.Node;
import org.hyplan.scenario.document.Node.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Reads figures that may change from step to step. What is in error reads as a single NaN.
 *
 * @param time null when it is in error
 */
public record StepValues(Profiles profiles, @Nullable TimeGrid time, Findings findings) {
    public static final Series FAULTY = Series.of(Double.NaN);

    /** One number, or a list with each step's. */
    public Series listed(Node cell) {
        if (!cell.is(Kind.LIST)) {
            return Series.of(cell.number());
        }
        List<Node> values = cell.items();
        if (time != null && values.size() != time.steps()) {
            findings.error(cell, "there are " + values.size() + " values for " + time.steps() + " steps.");
            return FAULTY;
        }
        return Series.of(values.size(), step -> values.get(step).number());
    }

    public static Series times(Series values, double factor) {
        return factor == 1 ? values : Series.of(values.size(), step -> factor * values.get(step));
    }
}
