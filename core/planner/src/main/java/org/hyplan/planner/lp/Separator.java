package org.hyplan.planner.lp;

/** A family of valid rows that is too large to state whole. */
@FunctionalInterface
public interface Separator {
    /** Adds to its program the members that the solution breaks. */
    void cutOff(Solution solution);
}
