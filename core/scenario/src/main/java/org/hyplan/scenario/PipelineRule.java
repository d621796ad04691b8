package org.hyplan.scenario;

import org.jspecify.annotations.Nullable;

/**
 * What stands on a corridor edge already, and whether a new pipe goes there, beside any old one.
 *
 * @param existingAreaM2 the inner cross-section of the old pipe; 0 for none
 * @param conversion when given, the only new pipe that the edge can get is this converted one
 */
public record PipelineRule(
        Build build, double existingAreaM2, @Nullable Conversion conversion) {
    public PipelineRule(Build build, double existingAreaM2) {
        this(build, existingAreaM2, null);
    }

    /** A gas pipeline that can be converted whole, and then has a new pipe's life and {@code omShare}. */
    public record Conversion(double areaM2, double capexPerKm) {}

    public static final PipelineRule OPEN = new PipelineRule(Build.OPTIONAL, 0);
}
