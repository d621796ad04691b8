package org.hyplan.plan;

import java.util.List;
import org.hyplan.scenario.Series;

/**
 * Why a scenario has no plan: the demand that stays unmet when as much as possible is delivered.
 *
 * @param shortfalls one way to share the shortage among the stations; others may be as good
 * @param bindingLimits in words, the limits that are used up
 */
public record Shortage(List<Shortfall> shortfalls, List<String> bindingLimits) {
    public Shortage {
        shortfalls = List.copyOf(shortfalls);
        bindingLimits = List.copyOf(bindingLimits);
    }

    /** @param unmetTPerDay one value per step */
    public record Shortfall(String station, Series unmetTPerDay) {}
}
