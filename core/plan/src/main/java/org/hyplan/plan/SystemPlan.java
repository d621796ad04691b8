package org.hyplan.plan;

import java.util.List;
import org.hyplan.scenario.Carrier;
import org.hyplan.scenario.Series;
import org.jspecify.annotations.Nullable;

/**
 * The sizes and the running of a scenario's energy system in one year, in each carrier's units. Every asset of the
 * scenario is listed, in its order. A series has a value for each step, or a single one for all.
 */
public record SystemPlan(List<UnitRun> units, List<StoreRun> stores, List<LinkRun> links, List<Rationing> rationing) {
    public static final SystemPlan NONE = new SystemPlan(List.of(), List.of(), List.of(), List.of());

    public SystemPlan {
        units = List.copyOf(units);
        stores = List.copyOf(stores);
        links = List.copyOf(links);
        rationing = List.copyOf(rationing);
    }

    /**
     * @param total all that stands in this year
     * @param retired how much of the existing size has been retired, in this year or before
     * @param newByTier what is built in this year; one value for each of the sizing's tiers
     */
    public record Size(double total, double retired, List<Double> newByTier) {
        public Size {
            newByTier = List.copyOf(newByTier);
        }
    }

    /** @param size null when the unit has no sizing */
    public record UnitRun(String id, @Nullable Size size, Series rate) {}

    /** @param level at the end of each step */
    public record StoreRun(String id, Size room, @Nullable Size rate, Series charge, Series discharge, Series level) {}

    /** Flows are as sent. The line-pack at each end is a level at the end of each step. */
    public record LinkRun(String id, Size size, Series forward, Series backward, Series packAtFrom, Series packAtTo) {}

    /** Demand that is left unmet, as a rate. Listed only where there is some. */
    public record Rationing(String node, Carrier carrier, Series rate) {}
}
