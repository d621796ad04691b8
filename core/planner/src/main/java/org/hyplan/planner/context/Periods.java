package org.hyplan.planner.context;

import org.hyplan.component.Name;

/** The parts of the year for which a model has rates: the moments of the energy system, or the slots of a layer. */
public sealed interface Periods permits Timeline, Layer {
    int size();

    /** How many days of the year it counts for. */
    double weightDays(int period);

    /** Its step of the scenario, or its first. */
    int step(int period);

    /** Whether each period is one step. */
    boolean hasSteps();

    /** Whether its flows are single components', and so go into the plan. */
    boolean hasSites();

    /** Ends the names of a period's rows. */
    String suffix(int period);

    /** A new rate that is not negative. */
    Rate flow(Name name, boolean steady);
}
