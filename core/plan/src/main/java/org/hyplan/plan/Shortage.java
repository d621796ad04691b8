package org.hyplan.plan;

import java.util.List;
import org.hyplan.scenario.Series;
import org.jspecify.annotations.Nullable;

/**
 * Why a scenario has no plan: the demand that stays unmet when as much as possible is delivered.
 *
 * @param shortfalls one way to share the shortage among the stations; others may be as good
 * @param bindingLimits in words, the limits that are used up
 * @param leastChange in words, limits to raise so that all demand is met, with the least sum of relative raises; empty
 *     when no raising of limits would do
 * @param year the first year of a roll-out that falls short, to which the shortfalls belong; otherwise null
 */
public record Shortage(
        List<Shortfall> shortfalls,
        List<String> bindingLimits,
        List<String> leastChange,
        @Nullable Integer year) {
    public Shortage {
        shortfalls = List.copyOf(shortfalls);
        bindingLimits = List.copyOf(bindingLimits);
        leastChange = List.copyOf(leastChange);
    }

    public Shortage(List<Shortfall> shortfalls, List<String> bindingLimits, List<String> leastChange) {
        this(shortfalls, bindingLimits, leastChange, null);
    }

    public Shortage(List<Shortfall> shortfalls, List<String> bindingLimits) {
        this(shortfalls, bindingLimits, List.of());
    }

    /** @param unmetTPerDay one value per step */
    public record Shortfall(String station, Series unmetTPerDay) {}
}
