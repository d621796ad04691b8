package org.hyplan.planner.lp;

/** A column of a program. */
public record Variable(int index) implements Linear {
    @Override
    public double valueIn(Solution solution) {
        return solution.value(index);
    }
}
