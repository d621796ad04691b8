package org.hyplan.scenario.definition;

import java.util.List;
import org.hyplan.scenario.Series;

/** A profile inside the steps. Each step has values of equal duration: its hours, those of its typical day, or one. */
public record Samples(List<Series> byStep) {
    public Samples {
        byStep = List.copyOf(byStep);
    }

    public Series in(int step) {
        return byStep.get(step);
    }

    public Series means() {
        return Series.of(byStep.size(), step -> in(step).stream().average().orElse(0));
    }
}
