package org.hyplan.component;

import org.hyplan.scenario.Series;

/** @param perRate what each t/day of the converter takes up: a value for each step, or one for all */
public record Use(Name converter, Series perRate) {
    public static Use of(Name converter) {
        return new Use(converter, Series.of(1));
    }
}
