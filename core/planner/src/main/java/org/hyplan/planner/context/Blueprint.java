package org.hyplan.planner.context;

import org.hyplan.planner.geography.Geography;

/**
 * Which model to build.
 *
 * @param zoning which origins may serve which stations by truck; anything but {@link Zoning#NONE} restricts the problem
 */
public record Blueprint(
        Geography geography,
        Form form,
        Resolution resolution,
        Choices choices,
        Zoning zoning,
        Days days,
        Pressures pressures) {
    /** The most corridor edges × steps whose pressures a model states. */
    private static final int MOST_PRESSURES = 3000;

    private static final int MOST_PRESSURES_WHILE_COARSE = 150;

    public Blueprint(Geography geography, Form form, Resolution resolution, Choices choices, Zoning zoning) {
        this(geography, form, resolution, choices, zoning, Days.WHOLE, Pressures.IGNORED);
    }

    /** Only for a scenario without plants and stations. */
    public Blueprint with(Days layout) {
        return new Blueprint(geography, form, resolution, choices, zoning, layout, pressures);
    }

    /** The same blueprint where pipes do not obey the flow law. Pressures are stated only in a single year's small model. */
    public Blueprint with(Pressures stated) {
        boolean applies = geography.horizon().components(0).hydraulics().isPresent()
                && geography.year(0).corridors().sketch().isEmpty();
        boolean fits = stated == Pressures.DERATED
                || (!geography.horizon().isRollout()
                        && (long) geography.year(0).corridors().segments().size()
                                        * resolution.clusters().size()
                                        * geography.horizon().size()
                                <= (resolution.isExact() ? MOST_PRESSURES : MOST_PRESSURES_WHILE_COARSE));
        return applies && fits ? new Blueprint(geography, form, resolution, choices, zoning, days, stated) : this;
    }

    /** How much of the flow law a model states. */
    public enum Pressures {
        /** Only the thinnest and the widest size, and the speed limit. A relaxation, whose pipes are sized afterwards. */
        IGNORED,
        /** Sizes, boosters and pressures, with losses a little too low. A closer relaxation. */
        RELAXED,
        /** The same, with losses a little too high. It gives plans, but no bound. */
        RESTRICTED,
        /** As {@link #IGNORED}, but no pipe gets more than it is sure to carry. It gives plans, but no bound. */
        DERATED
    }

    /** The ways of writing the problem down. */
    public enum Form {
        /** A flow per edge, mode and step, with nothing added to help the solver. */
        PLAIN,
        /** Shrunk and tightened, with trucks as routes. */
        TIGHT,
        /** As {@link #TIGHT}, with fractions of trips even where the scenario asks for whole ones. */
        FRACTIONAL_TRIPS,
        /** As {@link #FRACTIONAL_TRIPS}, with rows in place of most cuts, for a solver that starts afresh each time. */
        COUNTRY,
        /** Leaves as little demand unmet as possible, at any cost. */
        LEAST_SHORTFALL,
        /** Meets all demand, at any cost, by raising the limits as little as possible. */
        LEAST_CHANGE
    }

    public static Blueprint exact(Geography geography, Form form) {
        return new Blueprint(
                        geography,
                        form,
                        Resolution.exact(geography.scenario().time().steps()),
                        Choices.OPEN,
                        Zoning.NONE)
                .with(form == Form.PLAIN || form == Form.TIGHT ? Pressures.RELAXED : Pressures.IGNORED);
    }
}
