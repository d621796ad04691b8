package org.hyplan.planner.context;

import java.util.List;
import org.hyplan.scenario.Carrier;

/**
 * How the energy system's year is laid out: whole, in blocks that can be solved apart, or as a sample.
 *
 * @param stepsPerDay 0 when the year is whole
 * @param representatives for a sample, the day that stands for each day of the year; otherwise empty
 * @param linked for a sample, whether stores carry their content from day to day
 * @param penalties for blocks, what it costs to break their rows
 */
public record Days(
        int stepsPerDay, int daysPerBlock, List<Integer> representatives, boolean linked, Penalties penalties) {
    public static final Days WHOLE = new Days(0, 0, List.of(), true, new Penalties(0, 0, 0));

    /** Typical prices. Rows are broken at multiples of them, so that any sizes can be tried. */
    public record Penalties(double perMwh, double perT, double perTCo2) {
        public double of(Carrier carrier) {
            return carrier.isPower() ? perMwh : perT;
        }
    }

    public boolean isSample() {
        return !representatives.isEmpty();
    }

    public boolean hasBlocks() {
        return stepsPerDay > 0 && !isSample();
    }
}
