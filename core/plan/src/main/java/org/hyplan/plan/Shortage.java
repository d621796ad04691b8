package org.hyplan.plan;

import java.util.List;
import org.hyplan.scenario.Series;

/**
 * Why a scenario has no plan: the demand that stays unmet when as much as possible is delivered.
 *
 * @param shortfalls one way to share the shortage among the stations; others may be as good
 * @param bindingLimits in words, the limits that are used up
 * @param leastChange in words, limits to raise so that all demand is met, with the least sum of relative raises; empty
 *     when no raising of limits would do
 */
public record Shortage(List<Shortfall> shortfalls, List<String> bindingLimits, List<String> leastChange) {
    public Shortage {
        shortfalls = List.copyOf(shortfalls);
        bindingLimits = List.copyOf(bindingLimits);
        leastChange = List.copyOf(leastChange);
    }

    public Shortage(List<Shortfall> shortfalls, List<String> bindingLimits) {
        this(shortfalls, bindingLimits, List.of());
    }

    /** @param unmetTPerDay one value per step */
    public record Shortfall(String station, Series unmetTPerDay) {}
}
