package org.hyplan.scenario.series;

import org.hyplan.scenario.Series;
import org.jspecify.annotations.Nullable;

/**
 * One column's values, oldest first and without gaps.
 *
 * @param isEnergy whether each is still the total of a period whose length the file does not show
 * @param title the header, and the unit if only the notes have it
 */
public record Column(Series values, boolean isEnergy, Cell smallest, Cell largest, String title) {
    /** A value, converted, and where it stands. */
    public record Cell(String place, double value) {}

    /**
     * What the user says about a column's values.
     *
     * @param unit takes the place of the header's
     * @param scale takes the place of any conversion
     * @param clipAt higher values are lowered to it
     * @param currency the scenario's
     */
    public record Request(
            Use use, @Nullable String unit, @Nullable Double scale, double clipAt, String currency) {
        public static Request of(Use use) {
            return new Request(use, null, null, Double.POSITIVE_INFINITY, "");
        }
    }
}
