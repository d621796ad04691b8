package org.hyplan.scenario;

/**
 * What stands on a corridor edge already, and whether a new pipe goes there, beside any old one.
 *
 * @param existingAreaM2 the inner cross-section of the old pipe; 0 for none
 */
public record PipelineRule(Build build, double existingAreaM2) {
    public static final PipelineRule OPEN = new PipelineRule(Build.OPTIONAL, 0);
}
