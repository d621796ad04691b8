package org.hyplan.planner.lp;

/** A linear expression over the variables of one program. */
public sealed interface Linear permits Variable, Sum {
    double valueIn(Solution solution);

    static Linear constant(double value) {
        return new Sum().add(value);
    }

    default Linear times(double factor) {
        return new Sum().add(this, factor);
    }
}
