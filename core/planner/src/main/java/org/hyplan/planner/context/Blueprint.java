package org.hyplan.planner.context;

import org.hyplan.planner.geography.Geography;

/**
 * Which model to build.
 *
 * @param zoning which origins may serve which stations by truck; anything but {@link Zoning#NONE} restricts the problem
 */
public record Blueprint(
        Geography geography, Form form, Resolution resolution, Choices choices, Zoning zoning, Days days) {
    public Blueprint(Geography geography, Form form, Resolution resolution, Choices choices, Zoning zoning) {
        this(geography, form, resolution, choices, zoning, Days.WHOLE);
    }

    /** Only for a scenario without plants and stations. */
    public Blueprint with(Days layout) {
        return new Blueprint(geography, form, resolution, choices, zoning, layout);
    }

    /** The ways of writing the problem down. */
    public enum Form {
        /** A flow per edge, mode and step, with nothing added to help the solver. */
        PLAIN,
        /** Shrunk and tightened, with trucks as routes. */
        TIGHT,
        /** As {@link #TIGHT}, with fractions of trips even where the scenario asks for whole ones. */
        FRACTIONAL_TRIPS,
        /** Leaves as little demand unmet as possible, at any cost. */
        LEAST_SHORTFALL,
        /** Meets all demand, at any cost, by raising the limits as little as possible. */
        LEAST_CHANGE
    }

    public static Blueprint exact(Geography geography, Form form) {
        return new Blueprint(
                geography, form, Resolution.exact(geography.scenario().time().steps()), Choices.OPEN, Zoning.NONE);
    }
}
